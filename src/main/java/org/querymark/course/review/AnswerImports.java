package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.question.CourseQuestion;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.AnswerImport;
import org.querymark.course.submission.Cause;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.SubmissionStore.WorkKey;
import org.querymark.course.submission.Work;

/** Takes in the answers of an exam that was sat elsewhere, corrects them, and takes an import back. */
@Stateless
public class AnswerImports {
    private static final int CHUNK = 500;
    private static final String STANDING =
            "select s from Submission s join fetch s.work w join fetch w.student where s.replacedById is null and ";

    /** A work's attempts that no import has replaced, oldest first. */
    private record Standing(List<Submission> attempts) {
        boolean endsWith(String sql) {
            return !attempts.isEmpty()
                    && attempts.get(attempts.size() - 1).getAnswer().equals(sql);
        }

        List<Submission> imported() {
            return attempts.stream().filter(Submission::isImported).toList();
        }

        /** The attempt with the staff's marks that would stop counting. */
        Optional<Submission> staffMarked(Counting counting) {
            return attempts.stream()
                    .filter(each -> each.getOverrideMarks() != null)
                    .filter(each -> each.getWork().counts(each) || each.getVerdict() == null)
                    .filter(each -> each.isImported() || counting == Counting.LAST)
                    .reduce((earlier, later) -> later);
        }
    }

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private SubmissionStore store;

    @Inject
    private JobQueue queue;

    @Inject
    private Consent consent;

    @Inject
    private Clock clock;

    /** What {@link #store} would do to the answers that are there. Changes nothing. */
    public ImportEffects preview(long assignmentId, List<CollectedAnswer> answers) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        Map<WorkKey, String> byWork = byWork(assignment, answers);
        int unchanged = 0;
        int replaced = 0;
        int staffMarked = 0;
        int untouched = 0;
        for (long questionId : questionIds(assignment)) {
            for (Map.Entry<WorkKey, Standing> work :
                    standing("w.question.id = ?1", questionId).entrySet()) {
                String sql = byWork.get(work.getKey());
                Standing standing = work.getValue();
                int imported = standing.imported().isEmpty() ? 0 : 1;
                if (sql == null) {
                    untouched += imported;
                } else if (standing.endsWith(sql)) {
                    unchanged++;
                } else {
                    replaced += imported;
                    staffMarked +=
                            standing.staffMarked(assignment.getCounting()).isPresent() ? 1 : 0;
                }
            }
            records.release();
        }
        return new ImportEffects(unchanged, replaced, staffMarked, untouched);
    }

    /**
     * Stores all or none, to be graded in the background; they are never late, and no limit on attempts holds. An answer
     * that is the same as its student's last is skipped. Any other replaces what was imported for them before, whichever
     * attempt the assignment counts.
     *
     * @param answers at most one by each student to each question
     * @return how many were stored
     */
    public int store(long assignmentId, List<CollectedAnswer> answers, ImportOptions options) {
        CourseAssignment assignment = locked(assignmentId);
        Map<WorkKey, String> byWork = byWork(assignment, answers);
        if (options.satElsewhere()) {
            assignment.markSatElsewhere();
        }
        long importId = records.add(new AnswerImport(assignment, caller.account(), options.source(), clock.instant()))
                .getId();
        records.planAfresh();
        List<WorkKey> keys = List.copyOf(byWork.keySet());
        int stored = 0;
        for (int from = 0; from < keys.size(); from += CHUNK) {
            records.release();
            stored += store(importId, keys.subList(from, Math.min(from + CHUNK, keys.size())), byWork, options);
        }
        AnswerImport made = records.find(AnswerImport.class, importId);
        made.finish(stored);
        if (stored == 0) {
            records.remove(made);
        }
        return stored;
    }

    private int store(long importId, List<WorkKey> chunk, Map<WorkKey, String> answers, ImportOptions options) {
        List<Work> works = store.lockWorks(chunk);
        Map<WorkKey, Standing> before = standing("w in ?1", works);
        List<Submission> added = new ArrayList<>();
        for (Work work : works) {
            String sql = Objects.requireNonNull(answers.get(keyOf(work)));
            Standing standing = before.getOrDefault(keyOf(work), new Standing(List.of()));
            if (!standing.endsWith(sql)) {
                Submission submission = store.add(work, sql, clock.instant(), true);
                submission.markAsPartOf(importId);
                standing.staffMarked(work.getQuestion().getAssignment().getCounting())
                        .filter(marked -> options.keepStaffMarks())
                        .ifPresent(submission::inheritOverride);
                standing.imported().forEach(earlier -> earlier.markAsReplacedBy(importId));
                added.add(submission);
            }
        }
        queue.gradeAll(added);
        return added.size();
    }

    /** Newest first. */
    public List<AnswerImport> list(long assignmentId) {
        return records.list(
                AnswerImport.class,
                "from AnswerImport where assignment = ?1 order by id desc",
                rights.forStaff(CourseAssignment.class, assignmentId));
    }

    /** Deletes the answers of the latest import that stands. Those that they replaced count again, with their marks. */
    public void undo(long importId) {
        CourseAssignment assignment = locked(rights.forInstructor(AnswerImport.class, importId)
                .getAssignment()
                .getId());
        AnswerImport undone = records.lock(AnswerImport.class, importId);
        if (undone.getUndoneAt() != null) {
            return;
        }
        if (records.count(
                        "select count(i) from AnswerImport i where assignment = ?1 and id > ?2 and undoneAt is null",
                        assignment,
                        importId)
                > 0) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT, "There is a later import. Undo that one first.");
        }
        // Held before the look at the contests, so that none arrives in between.
        List<Long> questionIds = questionIds(assignment);
        questionIds.forEach(questionId -> records.lock(CourseQuestion.class, questionId));
        if (records.count("select count(c) from Contest c where c.submission.importId = ?1", importId) > 0) {
            throw RefusedException.invalid(
                    "Students have contested answers of this import, so it stays. Import a corrected file instead.");
        }
        long overridden = records.count(
                "select count(s) from Submission s where importId = ?1 and overriddenAlone and not overrideOutdated",
                importId);
        int restored =
                records.execute("UPDATE submission SET replaced_by_id = NULL WHERE replaced_by_id = ?1", importId);
        consent.require(
                "undo",
                "This deletes the " + Words.count(undone.getStored(), "answer") + " from " + undone.getSource() + "."
                        + (restored == 0 ? "" : " Earlier answers that count again: " + restored + ".")
                        + (overridden == 0
                                ? ""
                                : " Marks that the staff set, and that go with them: " + overridden + "."));
        undone.undo(clock.instant());
        Cause cause = new Cause(caller.account(), "The import from " + undone.getSource() + " was undone");
        questionIds.forEach(questionId -> store.delete(questionId, "s.import_id = ?2", importId, cause));
    }

    /** Imports into one assignment take turns. */
    private CourseAssignment locked(long assignmentId) {
        rights.forInstructor(CourseAssignment.class, assignmentId);
        return records.lock(CourseAssignment.class, assignmentId);
    }

    private List<Long> questionIds(CourseAssignment assignment) {
        return records.list(Long.class, "select id from CourseQuestion where assignment = ?1 order by id", assignment);
    }

    private Map<WorkKey, String> byWork(CourseAssignment assignment, List<CollectedAnswer> answers) {
        Set<Long> questions = Set.copyOf(questionIds(assignment));
        Set<Long> students = rights.studentIds(assignment.getCourse().getId());
        Map<WorkKey, String> byWork = new LinkedHashMap<>();
        for (CollectedAnswer answer : answers) {
            String name = "Answer " + (byWork.size() + 1);
            if (!students.contains(answer.studentId()) || !questions.contains(answer.questionId())) {
                throw RefusedException.invalid(
                        name + " is not by a student of this course to a question of this assignment.");
            }
            if (byWork.put(new WorkKey(answer.questionId(), answer.studentId()), Submission.storable(answer.sql()))
                    != null) {
                throw RefusedException.invalid(name + " is its student's second to that question.");
            }
        }
        return byWork;
    }

    private Map<WorkKey, Standing> standing(String condition, Object parameter) {
        return records.list(Submission.class, STANDING + condition + " order by s.attempt", parameter).stream()
                .collect(Collectors.groupingBy(
                        submission -> keyOf(submission.getWork()),
                        Collectors.collectingAndThen(Collectors.toList(), Standing::new)));
    }

    private static WorkKey keyOf(Work work) {
        return new WorkKey(work.getQuestion().getId(), work.getStudent().getId());
    }
}
