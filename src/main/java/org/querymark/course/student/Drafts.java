package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Optional;
import org.querymark.course.Records;
import org.querymark.course.submission.Submission;

/** Keeps one draft for each student and question. */
@ApplicationScoped
class Drafts {
    @Inject
    private Records records;

    void save(Seat seat, long questionId, String answer) {
        records.execute("""
                INSERT INTO draft VALUES (?1, ?2, ?3, ?4) ON CONFLICT (question_id, student_id)
                DO UPDATE SET answer = excluded.answer, saved_at = excluded.saved_at""", questionId, seat.accountId(), Submission.storable(answer), seat.now());
    }

    Optional<Draft> find(Seat seat, long questionId) {
        return records
                .rows(
                        "SELECT answer, saved_at FROM draft WHERE question_id = ?1 AND student_id = ?2",
                        questionId,
                        seat.accountId())
                .stream()
                .findFirst()
                .map(Object[].class::cast)
                .map(row -> new Draft((String) row[0], (Instant) row[1]));
    }
}
