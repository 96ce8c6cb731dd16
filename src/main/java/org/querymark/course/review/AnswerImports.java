package org.querymark.course.review;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.marking.JobQueue;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.course.submission.Work;

/** Takes in the answers of an exam that was sat elsewhere. */
@Stateless
public class AnswerImports {
    private static final int BETWEEN_RELEASES = 20;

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
     * @return how many were stored
     */
    public int store(long assignmentId, List<CollectedAnswer> answers) {
        CourseAssignment assignment = rights.forInstructor(CourseAssignment.class, assignmentId);
        Set<Long> questions =
                Set.copyOf(records.list(Long.class, "select id from CourseQuestion where assignment = ?1", assignment));
        Map<Long, Enrolment> students = records
                .list(
                        Enrolment.class,
                        "from Enrolment e join fetch e.account where e.course = ?1 and e.role = ?2",
                        assignment.getCourse(),
                        Role.STUDENT)
                .stream()
                .collect(Collectors.toMap(enrolment -> enrolment.getAccount().getId(), enrolment -> enrolment));
        records.planAfresh();
        int stored = 0;
        for (int i = 0; i < answers.size(); i++) {
            if (i % BETWEEN_RELEASES == 0) {
                records.release();
            }
            CollectedAnswer answer = answers.get(i);
            Enrolment student = students.get(answer.studentId());
            if (student == null || !questions.contains(answer.questionId())) {
                throw RefusedException.invalid(
                        "Answer " + (i + 1) + " is not by a student of this course to a question of this assignment.");
            }
            Work work = store.lockWork(answer.questionId(), student);
            if (!isLast(work, answer.sql())) {
                queue.grade(store.add(work, answer.sql(), clock.instant(), true));
                stored++;
            }
        }
        return stored;
    }

    private boolean isLast(Work work, String sql) {
        return work.getAttempts() > 0
                && records.first(
                                String.class,
                                "select answer from Submission where work = ?1 and attempt = ?2",
                                work,
                                work.getAttempts())
                        .equals(Optional.of(Submission.storable(sql)));
    }
}
