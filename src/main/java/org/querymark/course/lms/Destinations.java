package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.CourseAssignment;
import org.querymark.course.assignment.Terms;
import org.querymark.course.lti.DeepLink;
import org.querymark.course.lti.Launch;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Enrolment;

/** Works out where a launch leads a member of the linked course. It never leads into another course. */
@ApplicationScoped
class Destinations {
    @Inject
    private Records records;

    @Inject
    private CourseLinks links;

    Step of(LinkedCourse linked, Enrolment member, Launch launch, Instant at) {
        boolean staff = member.getRole().isStaff();
        if (launch.choice() != null) {
            if (!staff) {
                throw RefusedException.forbidden("Only the course's staff can choose assignments.");
            }
            Course course = linked.getCourse();
            return new Step.Choose(
                    course.getTitle(), offers(course), launch.choice().multiple(), course(linked, member, ""));
        }
        Launch.Link link = Objects.requireNonNull(launch.link());
        if (link.assignmentId() == null) {
            return course(linked, member, "");
        }
        CourseAssignment assignment = records.first(
                        CourseAssignment.class,
                        "from CourseAssignment where id = ?1 and course = ?2",
                        link.assignmentId(),
                        linked.getCourse())
                .orElse(null);
        if (assignment == null) {
            String fault = "This link leads to no assignment of this course. It was copied from another course, or its"
                    + " assignment was deleted. ";
            return staff
                    ? course(linked, member, fault + "Edit the link, and choose an assignment again.")
                    : new Step.Wait("Nothing here", fault + "Please tell your instructor.");
        }
        links.place(linked, link, assignment, at);
        if (!staff && assignment.getState() == AssignmentState.DRAFT) {
            return new Step.Wait(
                    "Not ready yet", "Your instructor has not published this assignment in Querymark yet.");
        }
        return new Step.Enter(
                member.getAccount(),
                linked.getPlatform().getId(),
                assignment.getTitle(),
                (staff ? "/teach" : "") + "/assignment?assignment=" + assignment.getId(),
                "");
    }

    private static Step.Enter course(LinkedCourse linked, Enrolment member, String warning) {
        Course course = linked.getCourse();
        String path = member.getRole().isStaff() ? "/teach/course?course=" + course.getId() : "/dashboard";
        return new Step.Enter(member.getAccount(), linked.getPlatform().getId(), course.getTitle(), path, warning);
    }

    private List<Step.Offer> offers(Course course) {
        return records
                .list(CourseAssignment.class, "from CourseAssignment where course = ?1 order by id", course)
                .stream()
                .map(assignment -> {
                    BigDecimal marks = records.query(
                                    BigDecimal.class,
                                    "select coalesce(sum(marks), 0) from CourseQuestion where assignment = ?1",
                                    assignment)
                            .getSingleResult();
                    Terms terms = assignment.getTerms();
                    return new Step.Offer(
                            new DeepLink(
                                    assignment.getId(), assignment.getTitle(), marks, terms.opensAt(), terms.dueAt()),
                            assignment.getState() == AssignmentState.DRAFT);
                })
                .toList();
    }
}
