package org.querymark.course.student;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.querymark.course.Records;
import org.querymark.course.account.Caller;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;

/** The caller's assignments, with deadlines, progress and marks. */
@Stateless
public class Dashboard {
    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Rights rights;

    @Inject
    private Seats seats;

    @Inject
    private Overviews overviews;

    /** Those of all courses in which the caller is a student, the soonest due first. */
    public List<AssignmentOverview> mine() {
        return inOrder(records
                .list(
                        Enrolment.class,
                        "from Enrolment where account = ?1 and role = ?2",
                        caller.account(),
                        Role.STUDENT)
                .stream()
                .flatMap(this::published));
    }

    /** The published assignments of one course, the soonest due first. */
    public List<AssignmentOverview> ofCourse(long courseId) {
        return inOrder(published(rights.member(courseId)));
    }

    public AssignmentOverview overview(long assignmentId) {
        return overviews.of(seats.at(records.find(CourseAssignment.class, assignmentId)));
    }

    private Stream<AssignmentOverview> published(Enrolment member) {
        return records
                .list(
                        CourseAssignment.class,
                        "from CourseAssignment where course = ?1 and state <> ?2",
                        member.getCourse(),
                        AssignmentState.DRAFT)
                .stream()
                .map(assignment -> overviews.of(seats.of(member, assignment)));
    }

    private static List<AssignmentOverview> inOrder(Stream<AssignmentOverview> assignments) {
        return assignments
                .sorted(Comparator.comparing((AssignmentOverview each) ->
                                Objects.requireNonNullElse(each.terms().dueAt(), Instant.MAX))
                        .thenComparing(AssignmentOverview::id))
                .toList();
    }
}
