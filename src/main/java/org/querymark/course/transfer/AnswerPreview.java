package org.querymark.course.transfer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.Student;

/**
 * Whose answers a file holds.
 *
 * @param leftOut answers and files that the reader could not take; the notes name them
 */
public record AnswerPreview(List<Author> authors, int leftOut, List<String> notes) {
    /**
     * One of the file's students.
     *
     * @param username of the course's student whom the file means; null for a stranger
     * @param canBeEnrolled whether they are a stranger whose key can be their username
     * @param answers for each question's label, their last answer
     */
    public record Author(
            Student student,
            @Nullable String username,
            @Nullable String name,
            boolean canBeEnrolled,
            Map<String, String> answers) {}

    public int answers() {
        return authors.stream().mapToInt(author -> author.answers.size()).sum();
    }

    public List<Author> strangers() {
        return authors.stream().filter(author -> author.username == null).toList();
    }

    public long enrollable() {
        return authors.stream().filter(Author::canBeEnrolled).count();
    }
}
