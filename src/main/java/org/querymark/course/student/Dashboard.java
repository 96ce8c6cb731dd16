package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.querymark.course.Records;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;

/** The caller's assignments, with deadlines, progress and marks. */
@Stateless
public class Dashboard {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Seats seats;

    @Inject
    private Overviews overviews;

    /** The published assignments of one course, the soonest due first. */
    public List<AssignmentOverview> ofCourse(long courseId) {
        Enrolment member = rights.member(courseId);
        return records
                .list(
                        CourseAssignment.class,
                        "from CourseAssignment where course = ?1 and state <> ?2",
                        member.getCourse(),
                        AssignmentState.DRAFT)
                .stream()
                .map(assignment -> overviews.of(seats.of(member, assignment)))
                .sorted(Comparator.comparing((AssignmentOverview each) ->
                                Objects.requireNonNullElse(each.terms().dueAt(), Instant.MAX))
                        .thenComparing(AssignmentOverview::id))
                .toList();
    }

    public AssignmentOverview overview(long assignmentId) {
        return overviews.of(seats.at(records.find(CourseAssignment.class, assignmentId)));
    }
}
