package org.querymark.course.passback;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.lms.Placement;
import org.querymark.course.roster.Rights;

/** What a course's staff see of the marks that go to its platform. */
@Stateless
public class Passback {
    /** One link of the platform's course, with its students by name. */
    public record Report(Placement placement, List<Standing> students) {
        public long sent() {
            return count(Standing.State.SENT);
        }

        public long waiting() {
            return count(Standing.State.WAITING);
        }

        public long failed() {
            return count(Standing.State.FAILED);
        }

        private long count(Standing.State state) {
            return students.stream().filter(student -> student.state() == state).count();
        }
    }

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Standings standings;

    @Inject
    private ScoreQueue queue;

    public List<Report> ofCourse(long courseId) {
        rights.staff(courseId);
        return records
                .list(
                        Placement.class,
                        "from Placement where linkedCourse.course.id = ?1 order by assignment.id, id",
                        courseId)
                .stream()
                .map(this::report)
                .toList();
    }

    public Report of(long placementId) {
        return report(rights.forStaff(Placement.class, placementId));
    }

    /** How many of the course's scores wait to be tried again. */
    public long countFailed(long courseId) {
        rights.staff(courseId);
        return records.count(
                "select count(s) from SentScore s where placement.linkedCourse.course.id = ?1 and failures > 0 and dueAt is not null",
                courseId);
    }

    /** Sends at once all that may be sent, or one student's, whatever the platform has. Returns for how many. */
    public int sendAgain(long placementId, @Nullable Long studentId) {
        Placement placement = rights.forStaff(Placement.class, placementId);
        if (placement.getLineItem() == null) {
            throw RefusedException.invalid("This link has no column in the platform's gradebook.");
        }
        List<Standing> students = standings.of(placement, studentId).stream()
                .filter(Standing::maySend)
                .toList();
        queue.schedule(placement, students);
        return students.size();
    }

    /** For a link that was deleted in the platform. One that is launched again comes back. */
    public void forget(long placementId) {
        records.remove(rights.forInstructor(Placement.class, placementId));
    }

    private Report report(Placement placement) {
        return new Report(placement, standings.of(placement, null));
    }
}
