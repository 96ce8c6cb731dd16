package org.querymark.course.rubric;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionGraders;
import org.querymark.course.submission.EarlierAnswers;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.grading.Grade;
import org.querymark.grading.Verdict;
import org.querymark.grading.policy.Policy;

/**
 * Grades under a policy that is not in force yet. A policy chooses between an answer's fixes, and grades from release
 * 0.1.0 name no mistakes, so arithmetic cannot tell what a switch would do. They are kept, so that the switch gives
 * exactly the marks of its preview.
 */
@Internal
@ApplicationScoped
public class ProposedGrades {
    @Inject
    private Records records;

    @Inject
    private SubmissionStore store;

    @Inject
    private QuestionGraders graders;

    @Inject
    private EarlierAnswers earlier;

    /** Grades answers that lack one, for as long as there is time. Call it outside a transaction. */
    void prepare(CourseQuestion question, Policy policy, BooleanSupplier inTime) {
        for (long submissionId : lacking(question, policy)) {
            if (!inTime.getAsBoolean()) {
                return;
            }
            records.first(Submission.class, "from Submission where id = ?1", submissionId)
                    .ifPresent(submission -> propose(question, policy, submission));
        }
    }

    private void propose(CourseQuestion question, Policy policy, Submission submission) {
        Grade fresh = graders.regrade(question, policy, submission.getAnswer(), earlier.of(submission));
        // As in a regrade, a failure of the grader does not replace a grade.
        Grade proposed = fresh.verdict() == Verdict.UNDECIDED && !fresh.awaitsInstructor()
                ? store.grade(submission).orElse(fresh)
                : fresh;
        records.execute("""
                INSERT INTO proposed_grade SELECT id, ?2, ?3 FROM submission WHERE id = ?1
                ON CONFLICT (submission_id) DO UPDATE SET basis = excluded.basis, grade_json = excluded.grade_json""", submission.getId(), basis(question, policy), Json.write(proposed));
    }

    /** The submissions that need one. Those that wait for a regrade will be graded under the policy of that time. */
    List<Long> lacking(CourseQuestion question, Policy policy) {
        return records.rows("""
                        SELECT s.id FROM submission s JOIN work w ON w.id = s.work_id
                        WHERE w.question_id = ?1 AND s.graded_revision >= ?2 AND s.verdict IN ('WRONG', 'INVALID') AND s.mistakes_json <> '[]'
                        AND NOT EXISTS (SELECT FROM proposed_grade p WHERE p.submission_id = s.id AND p.basis = ?3)
                        ORDER BY s.id""", question.getId(), question.getRevision(), basis(question, policy)).stream()
                .map(Long.class::cast)
                .toList();
    }

    /** Gives them by submission, and forgets them. */
    Map<Long, Grade> take(CourseQuestion question, Policy policy) {
        String ofQuestion =
                "p.submission_id IN (SELECT s.id FROM submission s JOIN work w ON w.id = s.work_id WHERE w.question_id = ?1)";
        Map<Long, Grade> grades = SubmissionStore.bySubmission(records.rows(
                "SELECT submission_id, grade_json FROM proposed_grade p WHERE basis = ?2 AND " + ofQuestion,
                question.getId(),
                basis(question, policy)));
        records.execute("DELETE FROM proposed_grade p WHERE " + ofQuestion, question.getId());
        return grades;
    }

    private static String basis(CourseQuestion question, Policy policy) {
        return policy + " " + question.getRevision();
    }
}
