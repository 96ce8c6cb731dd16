package org.querymark.course.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.StudentTerms;
import org.querymark.course.assignment.Terms;
import org.querymark.course.assignment.TermsChanged;
import org.querymark.course.question.CourseQuestion;

/** Works marks out from submissions. Every change of a mark passes through here, and is recorded. */
@Internal
@ApplicationScoped
public class Marks {
    @Inject
    private Records records;

    @Inject
    private StudentTerms terms;

    @Inject
    private Clock clock;

    /** Returns whether the mark changed. */
    boolean recount(Work locked, Cause cause) {
        return recount(
                locked,
                records.list(Submission.class, "from Submission where work = ?1 order by attempt", locked),
                terms.of(
                        locked.getQuestion().getAssignment(),
                        locked.getStudent().getId()),
                cause);
    }

    /** An override is recorded even if it leaves the mark as it is, since it will decide the mark after a regrade. */
    public void recountAfterOverride(Work locked, Cause cause) {
        if (!recount(locked, cause)) {
            records.add(new MarkChange(locked, locked.getMarks(), cause, clock.instant()));
        }
    }

    /** Applies a change to each submission to the question, and recounts all its marks. Entities are detached. */
    public void reviseAll(long questionId, Consumer<Submission> change, Cause cause) {
        records.release();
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
        byWork.forEach((work, submissions) -> {
            submissions.forEach(change);
            recount(work, submissions, extended.getOrDefault(work.getStudent().getId(), assignment.getTerms()), cause);
        });
        records.release();
    }

    void follow(@Observes TermsChanged change) {
        Cause cause = new Cause(change.author(), change.reason());
        Long studentId = change.studentId();
        if (studentId == null) {
            records.list(
                            Long.class,
                            "select id from CourseQuestion where assignment.id = ?1 order by id",
                            change.assignmentId())
                    .forEach(questionId -> reviseAll(questionId, submission -> {}, cause));
        } else {
            records.list(
                            Long.class,
                            "select id from Work where question.assignment.id = ?1 and student.id = ?2 order by question.id",
                            change.assignmentId(),
                            studentId)
                    .forEach(workId -> recount(records.lock(Work.class, workId), cause));
        }
    }

    private boolean recount(Work work, List<Submission> submissions, Terms terms, Cause cause) {
        BigDecimal before = work.getMarks();
        work.count(submissions, terms);
        boolean changed = Comparator.nullsFirst(BigDecimal::compareTo).compare(before, work.getMarks()) != 0;
        if (changed) {
            records.add(new MarkChange(work, before, cause, clock.instant()));
        }
        return changed;
    }
}
