package org.querymark.course.assignment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.Words;
import org.querymark.course.roster.Rights;

/** How many of a course's students have answered, for the warnings that come before a change. */
@Internal
@ApplicationScoped
public class Turnout {
    /**
     * The answers of those who are students now.
     *
     * @param ungraded works that have no marks yet, or wait for an answer's grade
     */
    public record Count(long students, long answers, long ungraded) {
        /** "12 answers of 5 students". */
        public String inWords() {
            return Words.count(answers, "answer") + " of " + Words.count(students, "student");
        }
    }

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    /** With a null question, of the whole assignment. */
    public Count of(CourseAssignment assignment, @Nullable Long questionId) {
        Set<Long> enrolled = rights.studentIds(assignment.getCourse().getId());
        List<Object[]> students =
                records.rows("""
                SELECT w.student_id, sum(w.attempts), count(*) FILTER (WHERE w.pending)
                FROM work w JOIN course_question q ON q.id = w.question_id
                WHERE q.assignment_id = ?1 AND ?2 IN (0, q.id) AND w.attempts > 0
                GROUP BY w.student_id""", assignment.getId(), Objects.requireNonNullElse(questionId, 0L)).stream()
                        .map(Object[].class::cast)
                        .filter(row -> enrolled.contains((Long) row[0]))
                        .toList();
        return new Count(
                students.size(),
                students.stream().mapToLong(row -> (Long) row[1]).sum(),
                students.stream().mapToLong(row -> (Long) row[2]).sum());
    }
}
