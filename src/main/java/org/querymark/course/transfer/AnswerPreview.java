package org.querymark.course.transfer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.course.review.ImportEffects;
import org.querymark.exchange.Student;
import org.querymark.exchange.answers.Answers;
import org.querymark.exchange.answers.Layout;

/**
 * Whose answers a file holds.
 *
 * @param source the name of the file
 * @param read the answers as the file has them; none if its layout was not understood
 * @param questions the labels of the assignment's questions
 * @param students those of the course
 */
public record AnswerPreview(
        String source,
        Answers read,
        List<Author> authors,
        ImportEffects effects,
        List<String> questions,
        List<Student> students) {
    /**
     * One of the file's students.
     *
     * @param username of the course's student whom the file means; null for a stranger
     * @param newUsername what a stranger would be enrolled as; null if they fit several students, or one of the staff
     * @param answers for each question's label, the answer that counts
     */
    public record Author(
            Student student,
            @Nullable String username,
            @Nullable String name,
            @Nullable String newUsername,
            Map<String, String> answers) {
        /** The first lines of each answer, after its question's label. */
        public List<Map.Entry<String, String>> samples() {
            return answers.entrySet().stream()
                    .map(answer -> Map.entry(answer.getKey(), Layout.sample(answer.getValue())))
                    .toList();
        }
    }

    public Layout layout() {
        return read.layout();
    }

    /** Answers and files that the reader could not take; the notes name them. */
    public int leftOut() {
        return read.leftOut();
    }

    public List<String> notes() {
        return read.notes();
    }

    public int answers() {
        return authors.stream().mapToInt(author -> author.answers.size()).sum();
    }

    public List<Author> strangers() {
        return authors.stream().filter(author -> author.username == null).toList();
    }

    public long enrollable() {
        return authors.stream().filter(author -> author.newUsername != null).count();
    }
}
