package org.querymark.course.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Consent;
import org.querymark.course.Internal;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.MarksChanged;
import org.querymark.course.assignment.StudentTerms;
import org.querymark.course.assignment.Terms;
import org.querymark.course.assignment.TermsChanged;
import org.querymark.course.question.CourseQuestion;

/** Works marks out from submissions. Every change of a mark passes through here, and is recorded. */
@Internal
@ApplicationScoped
public class Marks {
    /** One mark before and after. */
    public record Change(
            long work,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {
        boolean isLoss() {
            return before != null && (after == null || after.compareTo(before) < 0);
        }
    }

    @Inject
    private Records records;

    @Inject
    private StudentTerms terms;

    @Inject
    private Clock clock;

    @Inject
    private Consent consent;

    @Inject
    private Event<MarksChanged> marksChanged;

    /** Returns whether the mark changed. */
    boolean recount(Work locked, Cause cause) {
        BigDecimal before = locked.getMarks();
        boolean changed = locked.count(
                records.list(Submission.class, "from Submission where work = ?1 order by attempt", locked),
                terms.of(
                        locked.getQuestion().getAssignment(),
                        locked.getStudent().getId()));
        if (changed) {
            record(List.of(new Change(locked.getId(), before, locked.getMarks())), cause);
        }
        // Also if the mark stays, since it may have ceased to be pending.
        marksChanged.fire(new MarksChanged(
                locked.getQuestion().getAssignment().getId(),
                locked.getStudent().getId()));
        return changed;
    }

    /** An override is recorded even if it leaves the mark as it is, since it will decide the mark after a regrade. */
    public void recountAfterOverride(Submission overridden, Cause cause) {
        Work locked = overridden.getWork();
        if (!recount(locked, cause)) {
            record(List.of(new Change(locked.getId(), locked.getMarks(), locked.getMarks())), cause);
        }
        BigDecimal standing = locked.getMarks();
        if (overridden.isOverriddenAlone() && !locked.counts(overridden) && standing != null) {
            consent.require(
                    "uncounted",
                    "Attempt " + overridden.getAttempt() + " does not count, even with these marks. "
                            + locked.getStudent().getName() + " gets " + Words.number(standing)
                            + " for this question, from attempt "
                            + locked.getCountedAttempt() + ". To change that, set the marks of that attempt.");
        }
    }

    /**
     * Applies a change to each submission to the question, and recounts all its marks. Entities are detached.
     *
     * @param change returns whether it has changed an override, which is recorded even if the mark stays as it is
     * @return the marks that have changed
     */
    public List<Change> reviseAll(long questionId, Predicate<Submission> change, Cause cause) {
        records.release();
        records.planAfresh();
        CourseAssignment assignment =
                records.lock(CourseQuestion.class, questionId).getAssignment();
        records.rows("SELECT id FROM work WHERE question_id = ?1 ORDER BY id FOR NO KEY UPDATE", questionId);
        Map<Long, Terms> extended = terms.extended(assignment);
        Map<Work, List<Submission>> byWork = records
                .list(
                        Submission.class,
                        "from Submission s join fetch s.work w join fetch w.student where w.question.id = ?1 order by w.id, s.attempt",
                        questionId)
                .stream()
                .collect(Collectors.groupingBy(Submission::getWork, LinkedHashMap::new, Collectors.toList()));
        List<Change> changes = new ArrayList<>();
        for (Work work : records.list(
                Work.class, "from Work w join fetch w.student where w.question.id = ?1 order by w.id", questionId)) {
            List<Submission> submissions = byWork.getOrDefault(work, List.of());
            boolean overridden = false;
            for (Submission submission : submissions) {
                overridden |= change.test(submission);
            }
            BigDecimal before = work.getMarks();
            if (work.count(submissions, extended.getOrDefault(work.getStudent().getId(), assignment.getTerms()))
                    || overridden) {
                changes.add(new Change(work.getId(), before, work.getMarks()));
            }
        }
        records.release();
        record(changes, cause);
        marksChanged.fire(new MarksChanged(assignment.getId(), null));
        return changes;
    }

    /** Whoever fired the change asks, if it needs asking. */
    void follow(@Observes TermsChanged change) {
        Cause cause = new Cause(change.author(), change.reason());
        Long studentId = change.studentId();
        List<Change> changes = new ArrayList<>();
        if (studentId == null) {
            records.list(
                            Long.class,
                            "select id from CourseQuestion where assignment.id = ?1 order by id",
                            change.assignmentId())
                    .forEach(questionId -> changes.addAll(reviseAll(questionId, submission -> false, cause)));
        } else {
            for (long workId : records.list(
                    Long.class,
                    "select id from Work where question.assignment.id = ?1 and student.id = ?2 order by question.id",
                    change.assignmentId(),
                    studentId)) {
                Work work = records.lock(Work.class, workId);
                BigDecimal before = work.getMarks();
                if (recount(work, cause)) {
                    changes.add(new Change(workId, before, work.getMarks()));
                }
            }
        }
        Set<Long> previews = Set.copyOf(records.list(
                Long.class,
                "select id from Work where question.assignment.id = ?1 and preview",
                change.assignmentId()));
        changes.removeIf(each -> previews.contains(each.work()));
        long lower = changes.stream().filter(Change::isLoss).count();
        // To raise one student's marks is what their extension is for.
        if (lower > 0 || (studentId == null && !changes.isEmpty())) {
            consent.warn(
                    "recount",
                    "This changes " + Words.count(changes.size(), "mark") + " at once: " + lower + " down, and "
                            + (changes.size() - lower) + " up.");
        }
    }

    /** In one statement, however many they are. */
    private void record(List<Change> changes, Cause cause) {
        Account author = cause.author();
        records.execute(
                """
                INSERT INTO mark_change (work_id, old_marks, new_marks, author_id, regrade_id, made_at, reason)
                SELECT c.*, NULLIF(?2, 0), NULLIF(?3, 0), ?4, ?5
                FROM json_to_recordset(CAST(?1 AS json)) AS c(work bigint, before numeric, after numeric)""",
                Json.write(changes),
                author == null ? 0L : author.getId(),
                Objects.requireNonNullElse(cause.regradeId(), 0L),
                clock.instant(),
                cause.reason());
    }
}
