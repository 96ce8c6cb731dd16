package org.querymark.exchange.answers;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;

/**
 * Answers that were collected elsewhere, in the order of their file, but with each student's attempts in the order in
 * which they were made. Where two answer the same question, the later one counts.
 *
 * @param leftOut how many answers or files could not be taken; the notes name them
 * @param damaged how many look as if the LMS changed them; the notes name them
 * @param severalAttempts whether the file has more than one attempt by anyone
 */
public record Answers(
        List<Answer> list, int leftOut, int damaged, boolean severalAttempts, List<String> notes, Layout layout) {
    public Answers {
        list = List.copyOf(list);
        notes = List.copyOf(notes);
    }

    /**
     * Reads a file or a folder whose layout needs no help.
     *
     * @param questions the ids of the assignment's questions, in its order
     * @throws UnusableFileException if it holds no answer to any of them
     */
    public static Answers read(Path path, List<String> questions) {
        return readerOf(questions).read(path).requireAny();
    }

    public static Answers read(InputFile file, List<String> questions) {
        return readerOf(questions).read(file).requireAny();
    }

    private static AnswerReader readerOf(List<String> ids) {
        Map<String, String> questions = new LinkedHashMap<>();
        ids.forEach(id -> questions.put(id, ""));
        return new AnswerReader(questions, Attempts.MERGE, List.of());
    }

    /**
     * These answers.
     *
     * @throws UnusableFileException if there are none
     */
    public Answers requireAny() {
        if (layout.problem() != null) {
            throw new UnusableFileException(layout.problem());
        }
        return this;
    }

    public Answers with(List<Answer> otherList, List<String> otherNotes) {
        return new Answers(otherList, leftOut, damaged, severalAttempts, otherNotes, layout);
    }

    /** The students, in the order of their first answers. */
    public List<Student> students() {
        return list.stream().map(Answer::student).distinct().toList();
    }
}
