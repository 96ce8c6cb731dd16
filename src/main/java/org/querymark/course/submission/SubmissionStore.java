package org.querymark.course.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Enrolment;
import org.querymark.grading.Grade;
import org.querymark.grading.Verdict;

/** Stores submissions and their grades. Its writing methods need a transaction. */
@Internal
@ApplicationScoped
public class SubmissionStore {
    /** Names one student's work on one question. */
    public record WorkKey(long question, long student) {}

    private record Revised(Grade grade, Grade earlier) {}

    @Inject
    private Records records;

    @Inject
    private Marks marks;

    /** The member's work on the question, locked; it is begun if there is none. */
    public Work lockWork(long questionId, Enrolment member) {
        Object id = records.rows(
                        """
                        INSERT INTO work (question_id, student_id, preview) VALUES (?1, ?2, ?3)
                        ON CONFLICT (question_id, student_id) DO UPDATE SET preview = work.preview AND excluded.preview
                        RETURNING id""",
                        questionId,
                        member.getAccount().getId(),
                        member.getRole().isStaff())
                .get(0);
        return records.lock(Work.class, ((Number) id).longValue());
    }

    /** As {@link #lockWork}, for many students at once. None of their work may have been read in this transaction. */
    public List<Work> lockWorks(List<WorkKey> keys) {
        // A recount of a whole question locks its works in another order, and must not run meanwhile.
        records.rows(
                "SELECT id FROM course_question WHERE id IN (?1) ORDER BY id FOR SHARE",
                keys.stream().map(WorkKey::question).distinct().toList());
        List<?> ids = records.rows("""
                INSERT INTO work (question_id, student_id, preview)
                SELECT question, student, false FROM json_to_recordset(CAST(?1 AS json)) AS k(question bigint, student bigint)
                ON CONFLICT (question_id, student_id) DO UPDATE SET preview = false
                RETURNING id""", Json.write(keys));
        return records.list(Work.class, "from Work where id in ?1 order by id", ids);
    }

    /**
     * The submission as it is now, with its work locked. Its question is held too, so that no edit of the question and
     * no ruling on a cluster can pass it by.
     */
    public Submission lock(long submissionId) {
        List<?> work = records.rows("""
                SELECT w.id FROM submission s JOIN work w ON w.id = s.work_id JOIN course_question q ON q.id = w.question_id
                WHERE s.id = ?1 FOR SHARE OF q""", submissionId);
        if (work.isEmpty()) {
            throw RefusedException.notFound();
        }
        records.lock(Work.class, (Long) work.get(0));
        return records.lock(Submission.class, submissionId);
    }

    public Submission add(Work locked, String answer, Instant now, boolean imported) {
        return records.add(locked.attempt(answer, now, imported));
    }

    /** Gives a locked submission its grade. A failure of the grader does not replace an earlier grade. */
    public void record(Submission locked, Grade grade, long revision, Cause cause) {
        boolean first = locked.getAutomaticMarks() == null;
        if (grade.verdict() == Verdict.UNDECIDED && !grade.awaitsInstructor() && !first) {
            return;
        }
        locked.take(
                grade, locked.getOverrideMarks() == null ? null : grade(locked).orElse(null), revision);
        records.execute("""
                INSERT INTO submission_grade VALUES (?1, ?2)
                ON CONFLICT (submission_id) DO UPDATE SET grade_json = excluded.grade_json""", locked.getId(), Json.write(grade));
        if (locked.getOverrideMarks() == null) {
            ruling(locked.getWork().getQuestion().getId(), locked.getCluster()).ifPresent(locked::follow);
        }
        marks.recount(locked.getWork(), cause);
    }

    /** Deletes the attempts that match a condition on {@code submission s} and {@code work w}, and recounts the marks. */
    public void delete(long questionId, String condition, Object parameter, Cause cause) {
        records.lock(CourseQuestion.class, questionId);
        records.rows("SELECT id FROM work WHERE question_id = ?1 ORDER BY id FOR NO KEY UPDATE", questionId);
        records.execute(
                "DELETE FROM submission s USING work w WHERE w.id = s.work_id AND w.question_id = ?1 AND " + condition,
                questionId,
                parameter);
        records.execute("""
   UPDATE work w SET attempts = (SELECT coalesce(max(attempt), 0) FROM submission WHERE work_id = w.id)
   WHERE question_id = ?1""", questionId);
        marks.reviseAll(questionId, submission -> false, cause);
    }

    public Optional<Grade> grade(Submission submission) {
        return records
                .rows("SELECT grade_json FROM submission_grade WHERE submission_id = ?1", submission.getId())
                .stream()
                .findFirst()
                .map(json -> Json.read((String) json, Grade.class));
    }

    /** The grades of a question that have edits, by submission. No other grade depends on the rubric. */
    public Map<Long, Grade> gradesWithEdits(long questionId) {
        return bySubmission(records.rows("""
                SELECT s.id, g.grade_json FROM work w JOIN submission s ON s.work_id = w.id JOIN submission_grade g ON g.submission_id = s.id
                WHERE w.question_id = ?1 AND s.mistakes_json <> '[]'""", questionId));
    }

    /** Reads rows of a submission's id and a grade. */
    public static Map<Long, Grade> bySubmission(List<?> rows) {
        return rows.stream()
                .map(Object[].class::cast)
                .collect(Collectors.toMap(row -> (Long) row[0], row -> Json.read((String) row[1], Grade.class)));
    }

    /**
     * Replaces each of a locked question's {@link #gradesWithEdits}, and recounts its marks. Entities are detached.
     *
     * @param revise is given a submission's id and its grade
     */
    public List<Marks.Change> reviseGrades(long questionId, BiFunction<Long, Grade, Grade> revise, Cause cause) {
        Map<Long, Revised> revised = new HashMap<>();
        gradesWithEdits(questionId).forEach((id, earlier) -> {
            Grade grade = revise.apply(id, earlier);
            if (!grade.equals(earlier)) {
                revised.put(id, new Revised(grade, earlier));
            }
        });
        if (revised.isEmpty()) {
            return List.of();
        }
        Map<Long, String> texts = new HashMap<>();
        revised.forEach((id, each) -> texts.put(id, Json.write(each.grade)));
        records.execute(
                "UPDATE submission_grade SET grade_json = g.value FROM json_each_text(CAST(?1 AS json)) g WHERE submission_id = CAST(g.key AS bigint)",
                Json.write(texts));
        Map<String, Ruling> rulings =
                records.list(Ruling.class, "from Ruling where questionId = ?1", questionId).stream()
                        .collect(Collectors.toMap(Ruling::getCluster, ruling -> ruling));
        return marks.reviseAll(
                questionId,
                submission -> {
                    Revised each = revised.get(submission.getId());
                    if (each == null) {
                        return false;
                    }
                    submission.retake(each.grade, each.earlier);
                    Ruling ruling = rulings.get(submission.getCluster());
                    return submission.getOverrideMarks() == null && ruling != null && submission.follow(ruling);
                },
                cause);
    }

    public Optional<Ruling> ruling(long questionId, String cluster) {
        return records.first(Ruling.class, "from Ruling where questionId = ?1 and cluster = ?2", questionId, cluster);
    }
}
