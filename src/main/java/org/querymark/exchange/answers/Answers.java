package org.querymark.exchange.answers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;

/**
 * Answers that were collected elsewhere, in the order of their file. Where a student answers a question twice, both
 * are here and the later one counts.
 *
 * @param leftOut how many answers or files could not be taken; the notes name them
 */
public record Answers(List<Answer> list, int leftOut, List<String> notes) {
    public Answers {
        list = List.copyOf(list);
        notes = List.copyOf(notes);
    }

    /**
     * Reads a table, Moodle's Responses export, one student's .sql file, or a folder or zip of those.
     *
     * @param questions the ids of the assignment's questions, in its order
     * @throws UnusableFileException if it holds no answer to any of them
     */
    public static Answers read(Path path, List<String> questions) {
        return Files.isDirectory(path) ? read(Folder.of(path), questions) : read(InputFile.read(path), questions);
    }

    public static Answers read(InputFile file, List<String> questions) {
        if (file.isZip()) {
            Folder folder = Folder.unzip(file);
            if (!folder.paths().contains("[Content_Types].xml")
                    && !folder.paths().contains("mimetype")) {
                return read(folder, questions);
            }
        } else if (file.name().toLowerCase(Locale.ROOT).endsWith(".sql")) {
            return read(Folder.of(file.name(), List.of(file)), questions);
        }
        AnswerCollector collector = new AnswerCollector(questions);
        AnswerTable.read(file, collector);
        return collector.finish(file.name());
    }

    public static Answers read(Folder folder, List<String> questions) {
        AnswerCollector collector = new AnswerCollector(questions);
        AnswerFolder.read(folder, collector);
        return collector.finish(folder.name());
    }

    /** The students, in the order of their first answers. */
    public List<Student> students() {
        return list.stream().map(Answer::student).distinct().toList();
    }
}
