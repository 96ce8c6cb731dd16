package org.querymark.course.transfer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.course.review.ImportEffects;
import org.querymark.exchange.Student;

/**
 * Whose answers a file holds.
 *
 * @param source the name of the file
 * @param leftOut answers and files that the reader could not take; the notes name them
 */
public record AnswerPreview(
        String source, List<Author> authors, int leftOut, ImportEffects effects, List<String> notes) {
    /**
     * One of the file's students.
     *
     * @param username of the course's student whom the file means; null for a stranger
     * @param newUsername what a stranger would be enrolled as; null if they fit several students, or one of the staff
     * @param answers for each question's label, their last answer
     */
    public record Author(
            Student student,
            @Nullable String username,
            @Nullable String name,
            @Nullable String newUsername,
            Map<String, String> answers) {}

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
