package org.querymark.course.rubric;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.Marks;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.Work;
import org.querymark.grading.Grade;
import org.querymark.grading.Marking;
import org.querymark.grading.policy.Policy;
import org.querymark.grading.policy.Rubric;

/** Changes rubrics. Every mark follows in the same transaction, and the marks that the staff have set stay. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Rubrics {
    /** How long one call goes on grading answers under another policy. */
    private static final Duration SLICE = Duration.ofSeconds(3);

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private SubmissionStore store;

    @Inject
    private ProposedGrades proposals;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    /** Makes the change and rolls it back, so that no preview can differ from what {@link #apply} does. */
    public RubricEffect preview(RubricChange change) {
        prepare(change);
        return records.inTransaction(() -> {
            RubricEffect effect = make(change);
            transaction.setRollbackOnly();
            return effect;
        });
    }

    /** Changes nothing while answers are {@linkplain RubricEffect#waiting() waiting}. */
    public RubricEffect apply(RubricChange change) {
        prepare(change);
        return records.inTransaction(() -> make(change));
    }

    private void prepare(RubricChange change) {
        rights.forInstructor(CourseAssignment.class, change.assignmentId());
        if (change.questionId() == null) {
            Input.checked(change.wanted()::requireKindsOnly);
        }
        long start = System.nanoTime();
        BooleanSupplier inTime = () -> System.nanoTime() - start < SLICE.toNanos();
        for (long questionId : scope(change)) {
            CourseQuestion question = records.find(CourseQuestion.class, questionId);
            otherPolicy(change, question).ifPresent(policy -> proposals.prepare(question, policy, inTime));
        }
    }

    private RubricEffect make(RubricChange change) {
        CourseAssignment assignment = records.lock(CourseAssignment.class, change.assignmentId());
        // No grade is recorded while its question is locked.
        List<CourseQuestion> questions = scope(change).stream()
                .map(id -> records.lock(CourseQuestion.class, id))
                .toList();
        boolean whole = change.questionId() == null;
        Rubric usual = assignment.getMarking().rubric();
        if (!change.seen().equals(whole ? usual : questions.get(0).getQuestion().rubric())) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "This rubric has been changed since you opened it, so your change was not saved. Reload the page to see how it stands.");
        }
        Map<CourseQuestion, Policy> switching = new HashMap<>();
        questions.forEach(
                question -> otherPolicy(change, question).ifPresent(policy -> switching.put(question, policy)));
        int waiting = switching.entrySet().stream()
                .mapToInt(each ->
                        proposals.lacking(each.getKey(), each.getValue()).size())
                .sum();
        if (waiting > 0) {
            return RubricEffect.waitingFor(waiting);
        }

        if (whole) {
            assignment.setRubric(change.wanted());
        } else {
            questions.get(0).setRubric(change.wanted());
        }
        String inWords = change.inWords(whole ? Rubric.UNSTATED : usual);
        Cause cause = new Cause(caller.account(), "The rubric changed: " + inWords);
        List<RubricEffect.Move> moves = new ArrayList<>();
        long overridden = 0;
        for (CourseQuestion question : questions.stream()
                .sorted(Comparator.comparingInt(CourseQuestion::getPlace))
                .toList()) {
            Policy policy = switching.get(question);
            Map<Long, Grade> proposed = policy == null ? Map.of() : proposals.take(question, policy);
            Marking marking = question.marking();
            moves.addAll(moves(
                    question,
                    store.reviseGrades(
                            question.getId(), (id, grade) -> marking.mark(proposed.getOrDefault(id, grade)), cause)));
            overridden += records.count("""
                    select count(s) from Submission s join s.work w
                    where w.question.id = ?1 and w.preview = false and s.attempt = w.countedAttempt and s.overrideMarks is not null""", question.getId());
        }
        return new RubricEffect(0, inWords, moves, overridden);
    }

    private List<Long> scope(RubricChange change) {
        List<Long> all = records.list(
                Long.class,
                "select id from CourseQuestion where assignment.id = ?1 order by id",
                change.assignmentId());
        Long one = change.questionId();
        if (one != null && !all.contains(one)) {
            throw RefusedException.notFound();
        }
        return one == null ? all : List.of(one);
    }

    private static Optional<Policy> otherPolicy(RubricChange change, CourseQuestion question) {
        return Optional.of(change.inForceFor(question).policyInForce())
                .filter(policy -> policy != question.marking().rubric().policyInForce());
    }

    private List<RubricEffect.Move> moves(CourseQuestion question, List<Marks.Change> changes) {
        if (changes.isEmpty()) {
            return List.of();
        }
        Set<Long> students = rights.studentIds(question.getCourse().getId());
        Map<Long, Marks.Change> byWork = changes.stream().collect(Collectors.toMap(Marks.Change::work, each -> each));
        return records
                .list(
                        Work.class,
                        "select w from Work w join fetch w.student a where w.question.id = ?1 order by lower(a.name), a.id",
                        question.getId())
                .stream()
                .filter(work -> students.contains(work.getStudent().getId()))
                .flatMap(work -> Stream.ofNullable(byWork.get(work.getId()))
                        .map(moved -> new RubricEffect.Move(
                                work.getStudent().getId(),
                                work.getStudent().getName(),
                                question.getId(),
                                question.getLabel(),
                                moved.before(),
                                moved.after())))
                .toList();
    }
}
