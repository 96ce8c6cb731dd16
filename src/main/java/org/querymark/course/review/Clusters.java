package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.GradingChanged;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.schemas.SchemaScripts;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.EarlierAnswers;
import org.querymark.course.submission.Marks;
import org.querymark.course.submission.Ruling;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.grading.EarlierAnswer;
import org.querymark.grading.Verdict;

/** Reviewing a question by cluster. The staff's previews, and those who have left the course, are left out. */
@Stateless
public class Clusters {
    private static final String GRADED =
            "select s from Submission s join fetch s.work w join fetch w.student a where w.question = ?1 and s.verdict is not null ";

    @Inject
    private Records records;

    @Inject
    private EarlierAnswers earlier;

    @Inject
    private SchemaScripts scripts;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private SubmissionStore store;

    @Inject
    private Marks marks;

    @Inject
    private Event<GradingChanged> changed;

    /** Without {@code allAttempts}, only the attempts that count, and those that are undecided. */
    public List<Cluster> list(long questionId, boolean allAttempts) {
        CourseQuestion question = rights.forStaff(CourseQuestion.class, questionId);
        List<Submission> graded = records.list(Submission.class, GRADED + "order by s.id", question);
        return Clustering.of(
                listed(question, graded, allAttempts),
                records.list(Ruling.class, "from Ruling where questionId = ?1", questionId));
    }

    /** By the students' names. */
    public List<Submission> members(long questionId, String cluster, boolean allAttempts) {
        CourseQuestion question = rights.forStaff(CourseQuestion.class, questionId);
        return listed(
                question,
                records.list(
                        Submission.class,
                        GRADED + "and s.cluster = ?2 order by lower(a.name), s.id",
                        question,
                        Input.verbatim("The cluster", cluster, Input.LINE)),
                allAttempts);
    }

    /**
     * Sets the marks, before any late penalty, of every answer in the clusters but those that were overridden alone.
     *
     * @param editions the key of each cluster, with the edition that the caller saw
     * @param newMarks null to go back to the grader's
     * @param comment the students see it with their marks
     */
    public void override(long questionId, Map<String, Long> editions, @Nullable BigDecimal newMarks, String comment) {
        CourseQuestion question = locked(questionId);
        BigDecimal checked = newMarks == null ? null : Input.amount("The marks", newMarks, question.getMarks());
        String why = Input.required("The comment", comment, Input.PROSE);
        Map<String, Ruling> rulings = new HashMap<>();
        editions.forEach((cluster, edition) -> {
            Ruling ruling = ruling(question, cluster, edition);
            ruling.decide(checked, why);
            rulings.put(cluster, ruling);
        });
        follow(
                questionId,
                rulings,
                (newMarks == null ? "Override of its cluster lifted: " : "Its cluster was overridden: ") + why);
    }

    /** Counts the cluster's answer as right from now on, lifts its override, and regrades the question. */
    public void accept(long questionId, String cluster, long edition, String comment) {
        CourseQuestion question = locked(questionId);
        String why = "An answer was accepted"
                + (comment.isBlank() ? "" : ": " + Input.optional("The comment", comment, Input.PROSE));
        Ruling ruling = ruling(question, cluster, edition);
        List<Submission> members = members(questionId, cluster, true);
        if (members.isEmpty()) {
            throw RefusedException.conflict("cluster");
        }
        Submission sample = Clustering.sample(members);
        if (sample.getVerdict() != Verdict.PASSED
                && sample.getVerdict() != Verdict.WRONG
                && !sample.isAwaitingStaff()) {
            throw RefusedException.invalid(
                    "Only an answer that runs, and is not proved right already, can be accepted.");
        }
        question.accept(EarlierAnswer.withViews(
                sample.getAnswer(),
                earlier.of(sample),
                scripts.outline(question.getAssignment().getSchema()).schema()));
        boolean overridden = ruling.getMarks() != null;
        ruling.decide(null, comment.strip());
        changed.fire(new GradingChanged(question.getAssignment().getId(), questionId, caller.account(), why));
        if (overridden) {
            follow(questionId, Map.of(cluster, ruling), why);
        }
    }

    private CourseQuestion locked(long questionId) {
        rights.forStaff(CourseQuestion.class, questionId);
        return records.lock(CourseQuestion.class, questionId);
    }

    private Ruling ruling(CourseQuestion question, String cluster, long edition) {
        if (cluster.isEmpty()) {
            throw RefusedException.invalid("Undecided answers need not be alike. Set their marks one by one.");
        }
        Ruling ruling = store.ruling(question.getId(), Input.verbatim("The cluster", cluster, Input.LINE))
                .orElseGet(() -> records.add(new Ruling(question.getId(), cluster)));
        // A regrade may have dissolved it.
        long size = records.count(
                "select count(s) from Submission s where s.work.question = ?1 and s.cluster = ?2", question, cluster);
        if (ruling.getEdition() != edition || size == 0) {
            throw RefusedException.conflict("cluster");
        }
        return ruling;
    }

    private void follow(long questionId, Map<String, Ruling> rulings, String reason) {
        marks.reviseAll(
                questionId,
                submission -> Optional.ofNullable(rulings.get(submission.getCluster()))
                        .filter(submission::follow)
                        .isPresent(),
                new Cause(caller.account(), reason));
    }

    private List<Submission> listed(CourseQuestion question, List<Submission> submissions, boolean allAttempts) {
        Set<Long> students = rights.studentIds(question.getCourse().getId());
        return submissions.stream()
                .filter(each -> students.contains(each.getWork().getStudent().getId()))
                .filter(each -> !each.isReplaced())
                .filter(each -> allAttempts || each.getWork().counts(each) || each.getVerdict() == Verdict.UNDECIDED)
                .toList();
    }
}
