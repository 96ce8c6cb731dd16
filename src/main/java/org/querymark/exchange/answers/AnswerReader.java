package org.querymark.exchange.answers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.grading.Question;

/**
 * Reads a table, an LMS's report of a quiz, one student's file, or a folder or zip of those. What can be opened but not
 * understood gives no answers, and a {@link Layout} that says why and can be mapped by hand.
 *
 * @param questions the text of each question by its id, in the assignment's order
 */
public record AnswerReader(Map<String, String> questions, Attempts attempts, List<Mapping> mappings) {
    public static AnswerReader of(List<Question> questions, Attempts attempts, List<Mapping> mappings) {
        Map<String, String> texts = new LinkedHashMap<>();
        questions.forEach(question -> texts.put(question.id(), question.text()));
        return new AnswerReader(texts, attempts, mappings);
    }

    public Answers read(Path path) {
        return Files.isDirectory(path) ? read(Folder.of(path)) : read(InputFile.read(path));
    }

    public Answers read(InputFile file) {
        if (file.isZip()) {
            Folder folder = Folder.unzip(file);
            if (!folder.paths().contains("[Content_Types].xml")
                    && !folder.paths().contains("mimetype")) {
                return read(folder);
            }
        } else if (file.name().toLowerCase(Locale.ROOT).endsWith(".sql")) {
            return read(Folder.of(file.name(), List.of(file)));
        }
        AnswerCollector collector = new AnswerCollector(this);
        AnswerTable.read(file, collector);
        return collector.finish(file.name());
    }

    public Answers read(Folder folder) {
        AnswerCollector collector = new AnswerCollector(this);
        AnswerFolder.read(folder, collector);
        return collector.finish(folder.name());
    }
}
