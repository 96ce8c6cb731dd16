package org.querymark.course.passback;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.assignment.MarksChanged;
import org.querymark.course.lms.Placement;
import org.querymark.course.remote.ServiceException;
import org.querymark.course.roster.BecameStudents;

/**
 * The jobs that send scores. A job names a student and a column but holds no marks: these are read when it runs, so a
 * late retry cannot send what has since been changed or withdrawn. Jobs are timed by the database's clock.
 */
@ApplicationScoped
class ScoreQueue {
    private static final int MAX_CHECKS = 50;

    /** Doubles from two seconds to six hours, unless the platform asked for longer, as {@code ?3} says. */
    private static final String BACK_OFF = """
            UPDATE sent_score SET failures = failures + 1, problem = ?2,
                due_at = now() + greatest(?3, least(2 ^ least(failures + 1, 15), 21600)) * interval '1 second'
            """;

    @Inject
    private Records records;

    @Inject
    private Standings standings;

    /** Committed with the change itself, or not at all. */
    void notice(@Observes MarksChanged change) {
        records.execute("""
                INSERT INTO score_check (assignment_id, student_id) SELECT ?1, NULLIF(?2, 0)
                WHERE EXISTS (SELECT FROM placement WHERE assignment_id = ?1 AND line_item IS NOT NULL)""", change.assignmentId(), Objects.requireNonNullElse(change.studentId(), 0L));
    }

    /** Someone who comes back to a course brings their marks. */
    void notice(@Observes BecameStudents change) {
        if (!change.accountIds().isEmpty()) {
            records.execute("""
                    INSERT INTO score_check (assignment_id, student_id)
                    SELECT DISTINCT q.assignment_id, w.student_id
                    FROM linked_course c JOIN placement p ON p.linked_course_id = c.id
                    JOIN course_question q USING (assignment_id) JOIN work w ON w.question_id = q.id
                    WHERE c.course_id = ?1 AND w.student_id IN (?2)""", change.courseId(), change.accountIds());
        }
    }

    /** No event tells of an assignment that opens, or of an extension that ends. */
    void checkTimesBetween(Instant from, Instant to) {
        records.execute("""
                INSERT INTO score_check (assignment_id)
                SELECT DISTINCT a.id FROM placement p JOIN course_assignment a ON a.id = p.assignment_id
                WHERE a.opens_at BETWEEN ?1 AND ?2 OR EXISTS (
                    SELECT FROM extension e WHERE e.assignment_id = a.id AND coalesce(e.closes_at, e.due_at) BETWEEN ?1 AND ?2)""", from, to);
    }

    /** Turns some checks into jobs, single students' first. Returns whether there were any. */
    boolean runChecks() {
        return records.inTransaction(() -> {
            List<MarksChanged> checks = records.rows("""
                    DELETE FROM score_check WHERE id = ANY (ARRAY(
                        SELECT id FROM score_check ORDER BY student_id IS NULL, id LIMIT ?1 FOR UPDATE SKIP LOCKED))
                    RETURNING assignment_id, student_id""", MAX_CHECKS).stream()
                    .map(Object[].class::cast)
                    .map(row -> new MarksChanged((Long) row[0], (Long) row[1]))
                    .distinct()
                    .toList();
            checks.forEach(this::check);
            return !checks.isEmpty();
        });
    }

    /** News of one student cuts their wait short; a look at everyone leaves those that failed to their time. */
    private void check(MarksChanged change) {
        for (Placement placement : records.list(
                Placement.class,
                "from Placement where assignment.id = ?1 and lineItem is not null",
                change.assignmentId())) {
            schedule(
                    placement,
                    standings.of(placement, change.studentId()).stream()
                            .filter(Standing::isOwed)
                            .filter(standing -> change.studentId() != null
                                    || standing.sent() == null
                                    || standing.sent().getDueAt() == null)
                            .toList());
        }
        records.release();
    }

    void schedule(Placement placement, List<Standing> students) {
        if (!students.isEmpty()) {
            records.execute(
                    """
                    INSERT INTO sent_score (placement_id, student_id, due_at)
                    SELECT ?1, CAST(value AS bigint), now() FROM json_array_elements_text(CAST(?2 AS json))
                    ON CONFLICT (placement_id, student_id) DO UPDATE SET due_at = least(sent_score.due_at, now())""",
                    placement.getId(),
                    Json.write(students.stream().map(Standing::studentId).toList()));
        }
    }

    /** Takes the job that has been due longest. If this node dies, another takes it when the hold is over. */
    Optional<SentScore> take() {
        return records.inTransaction(
                () -> records.rows("""
                UPDATE sent_score SET held_until = now() + interval '2 minutes' WHERE id = (
                    SELECT s.id FROM sent_score s
                    JOIN placement p ON p.id = s.placement_id JOIN linked_course c ON c.id = p.linked_course_id
                    JOIN platform ON platform.id = c.platform_id
                    WHERE s.due_at <= now() AND s.held_until <= now() AND NOT platform.disabled
                    ORDER BY s.due_at LIMIT 1 FOR NO KEY UPDATE OF s SKIP LOCKED)
                RETURNING id""").stream().findFirst().map(id -> records.find(SentScore.class, (Long) id)));
    }

    void succeeded(SentScore job, Standing standing) {
        finish(
                job,
                () -> records.execute("""
                UPDATE sent_score SET marks = CAST(NULLIF(?2, '') AS numeric), max_marks = ?3, sent_at = now(),
                    failures = 0, problem = ''
                WHERE id = ?1""", job.getId(), Objects.toString(standing.marks(), ""), standing.maxMarks()));
    }

    /** For marks that may not be sent after all. */
    void drop(SentScore job) {
        finish(job, () -> {});
    }

    /** The marks may have changed while the job ran, so they are checked once more. */
    private void finish(SentScore job, Runnable outcome) {
        records.transact(() -> {
            outcome.run();
            records.execute("UPDATE sent_score SET due_at = NULL WHERE id = ?1", job.getId());
            rest(job);
            notice(new MarksChanged(job.placement().getAssignment().getId(), job.studentId()));
        });
    }

    /** In an outage the platform's other jobs wait too, or each would hold up the rest for a whole time-out. */
    void failed(SentScore job, ServiceException failure) {
        long asked = failure.retryAfter().toSeconds();
        records.transact(() -> {
            records.execute(BACK_OFF + "WHERE id = ?1", job.getId(), failure.getMessage(), asked);
            rest(job);
            if (failure.isOutage()) {
                records.execute(BACK_OFF + """
                        WHERE due_at <= now() AND held_until <= now() AND placement_id IN (
                            SELECT p.id FROM placement p JOIN linked_course c ON c.id = p.linked_course_id
                            WHERE c.platform_id = ?1)""", job.placement().getPlatform().getId(), failure.getMessage(), asked);
            }
        });
    }

    /** Moodle refuses a score in the same second as the one before. */
    private void rest(SentScore job) {
        records.execute("UPDATE sent_score SET held_until = now() + interval '1.1 seconds' WHERE id = ?1", job.getId());
    }
}
