package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.Secrets;
import org.querymark.course.submission.Submission;

/** Keeps one draft for each student and question. */
@ApplicationScoped
class Drafts {
    @Inject
    private Records records;

    /** For an answer that a program submits. */
    void replace(Seat seat, long questionId, String answer) {
        save(
                seat,
                questionId,
                new Draft(answer, Secrets.code(3), 0),
                find(seat, questionId).map(Draft::stamp).orElse(""));
    }

    /** Replaces only the draft with the stamp {@code base}, or an earlier one of the same writer. */
    void save(Seat seat, long questionId, Draft draft, String base) {
        records.execute(
                """
                INSERT INTO draft (question_id, student_id, answer, saved_at, writer, edition) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
                ON CONFLICT (question_id, student_id) DO UPDATE
                SET answer = excluded.answer, saved_at = excluded.saved_at, writer = excluded.writer, edition = excluded.edition
                WHERE CASE WHEN draft.writer = excluded.writer THEN draft.edition < excluded.edition
                           ELSE draft.answer = excluded.answer OR concat(draft.writer, ':', draft.edition) = ?7 END""",
                questionId,
                seat.accountId(),
                Submission.storable(draft.answer()),
                seat.now(),
                Input.required("The writer", draft.writer(), Input.LINE),
                draft.edition(),
                Input.verbatim("The stamp", base, 2 * Input.LINE));
    }

    Optional<Draft> find(Seat seat, long questionId) {
        return records
                .rows(
                        "SELECT answer, writer, edition FROM draft WHERE question_id = ?1 AND student_id = ?2",
                        questionId,
                        seat.accountId())
                .stream()
                .findFirst()
                .map(Object[].class::cast)
                .map(row -> new Draft((String) row[0], (String) row[1], (Long) row[2]));
    }
}
