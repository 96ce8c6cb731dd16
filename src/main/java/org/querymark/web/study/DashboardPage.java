package org.querymark.web.study;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.querymark.course.assignment.Assignments;
import org.querymark.course.assignment.Phase;
import org.querymark.course.review.Contests;
import org.querymark.course.roster.Courses;
import org.querymark.course.roster.Membership;
import org.querymark.course.student.AssignmentOverview;
import org.querymark.course.student.Dashboard;

/** The visitor's courses: where they study, with deadlines and progress, and where they teach, with what waits. */
@Named
@RequestScoped
public class DashboardPage {
    /** A course in which the visitor is a student. */
    public record Studied(Membership course, List<AssignmentOverview> assignments) {}

    /** A course in which the visitor is on the staff. */
    public record Taught(Membership course, int assignments, long openContests) {}

    @Inject
    private Courses courses;

    @Inject
    private Dashboard dashboard;

    @Inject
    private Assignments assignments;

    @Inject
    private Contests contests;

    private final List<Studied> studied = new ArrayList<>();
    private final List<Taught> taught = new ArrayList<>();

    @PostConstruct
    void load() {
        for (Membership course : courses.mine()) {
            long id = course.courseId();
            if (course.role().isStaff()) {
                taught.add(new Taught(course, assignments.list(id).size(), contests.countOpen(id)));
            } else {
                studied.add(new Studied(course, openFirst(dashboard.ofCourse(id))));
            }
        }
    }

    private static List<AssignmentOverview> openFirst(List<AssignmentOverview> soonestFirst) {
        return soonestFirst.stream()
                .sorted(Comparator.comparingInt(
                        each -> each.phase().isAccepting() ? 0 : each.phase() == Phase.UPCOMING ? 1 : 2))
                .toList();
    }

    public List<Studied> getStudied() {
        return studied;
    }

    public List<Taught> getTaught() {
        return taught;
    }
}
