package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.roster.Rights;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.SubmissionStore.WorkKey;
import org.querymark.course.submission.Work;

/** Takes in the answers of an exam that was sat elsewhere. */
@Stateless
public class AnswerImports {
    private static final int CHUNK = 500;

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private SubmissionStore store;

    @Inject
    private JobQueue queue;

    @Inject
    private Clock clock;

    /**
     * Stores all or none, to be graded in the background; they are never late, and no limit on attempts holds. An answer
     * that is the same as its student's last is skipped, so that a file can be imported again.
     *
     * @param answers at most one by each student to each question
     * @return how many were stored
     */
    public int store(long assignmentId, List<CollectedAnswer> answers) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        Set<Long> questions =
                Set.copyOf(records.list(Long.class, "select id from CourseQuestion where assignment = ?1", assignment));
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
        records.planAfresh();
        List<WorkKey> keys = List.copyOf(byWork.keySet());
        int stored = 0;
        for (int from = 0; from < keys.size(); from += CHUNK) {
            records.release();
            stored += store(keys.subList(from, Math.min(from + CHUNK, keys.size())), byWork);
        }
        return stored;
    }

    private int store(List<WorkKey> chunk, Map<WorkKey, String> answers) {
        List<Work> works = store.lockWorks(chunk);
        Map<Long, String> latest = store.latestAnswers(works);
        List<Submission> added = new ArrayList<>();
        for (Work work : works) {
            String sql = Objects.requireNonNull(answers.get(
                    new WorkKey(work.getQuestion().getId(), work.getStudent().getId())));
            if (!sql.equals(latest.get(work.getId()))) {
                added.add(store.add(work, sql, clock.instant(), true));
            }
        }
        queue.gradeAll(added);
        return added.size();
    }
}
