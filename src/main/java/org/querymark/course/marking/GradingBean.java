package org.querymark.course.marking;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.question.QuestionGraders;
import org.querymark.course.submission.AnswerImport;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.EarlierAnswers;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.grading.Grade;
import org.querymark.grading.Verdict;
import org.querymark.parse.Problem;

/**
 * Grades one stored submission. Several threads or nodes may try at once: the first to finish records its grade, and
 * the others find nothing left to do.
 */
@Internal
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class GradingBean {
    private static final Logger LOG = Logger.getLogger(GradingBean.class.getName());

    @Inject
    private Records records;

    @Inject
    private SubmissionStore store;

    @Inject
    private QuestionGraders graders;

    @Inject
    private EarlierAnswers earlier;

    /** Returns whether the submission is settled; if not, the grader failed, and it should be tried again. */
    public boolean grade(long submissionId, @Nullable Cause cause) {
        while (true) {
            Optional<Submission> waiting = records.first(
                            Submission.class, "from Submission where id = ?1", submissionId)
                    .filter(Submission::needsGrading);
            if (waiting.isEmpty()) {
                return true;
            }
            Submission submission = waiting.get();
            CourseQuestion question = submission.getWork().getQuestion();
            Grade grade = gradeOrUndecided(question, submission, cause != null && cause.regradeId() != null);
            Cause why = cause != null ? cause : causeOf(submission);
            if (records.inTransaction(() -> record(submissionId, grade, question.getRevision(), why))) {
                return grade.verdict() != Verdict.UNDECIDED || grade.awaitsInstructor();
            }
        }
    }

    /** An import that changes a mark is its author's doing, and is listed among the staff's changes. */
    private Cause causeOf(Submission submission) {
        Long importId = submission.getImportId();
        return importId != null && submission.getWork().getMarks() != null
                ? records.find(AnswerImport.class, importId).cause()
                : new Cause(null, "Attempt " + submission.getAttempt() + " was graded");
    }

    /** False if someone else was first, or the question was edited meanwhile. */
    private boolean record(long submissionId, Grade grade, long revision, Cause cause) {
        Submission submission = store.lock(submissionId);
        if (!submission.needsGrading() || submission.getWork().getQuestion().getRevision() != revision) {
            return false;
        }
        // The rubric may have changed meanwhile, which asks for no regrade.
        store.record(submission, submission.getWork().getQuestion().marking().mark(grade), revision, cause);
        return true;
    }

    private Grade gradeOrUndecided(CourseQuestion question, Submission submission, boolean inRegrade) {
        try {
            return inRegrade
                    ? graders.regrade(
                            question,
                            question.marking().rubric().policyInForce(),
                            submission.getAnswer(),
                            earlier.of(submission))
                    : graders.grade(question, submission.getAnswer(), earlier.of(submission));
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, e, () -> "Could not grade an answer to question " + question.getId());
            Problem problem = new Problem(Objects.requireNonNullElse(e.getMessage(), e.toString()), null);
            return new Grade(
                    Verdict.UNDECIDED, null, question.getMarks(), null, List.of(), List.of(), 0, null, problem, "");
        }
    }
}
