package org.querymark.course.lms;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.lti.Launch;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;
import org.querymark.course.roster.Role;

/** Links an arrival to what exists here already. That takes both its ticket and a login of the account's own. */
@Stateless
public class Linking {
    /**
     * What can be linked.
     *
     * @param linked whether the person is linked to the caller's account already
     * @param courseTitle of the platform's course, if the caller can link one of {@code courses} to it
     */
    public record Offer(
            ExternalPerson person, boolean linked, @Nullable String courseTitle, List<Course> courses) {}

    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Rights rights;

    @Inject
    private Tickets tickets;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private CourseLinks links;

    public Offer offer(String ticket) {
        Account account = caller.direct();
        Arrival arrival = Arrival.of(tickets, ticket);
        boolean linked = accounts.find(arrival.person())
                .filter(found -> found.getId() == account.getId())
                .isPresent();
        Launch launch = arrival.launch();
        if (launch == null
                || !launch.role().isInstructor()
                || links.find(links.platformOf(arrival), launch).isPresent()) {
            return new Offer(arrival.person(), linked, null, List.of());
        }
        List<Course> courses = records.list(Course.class, """
                select e.course from Enrolment e
                where e.account = ?1 and e.role = ?2 and not exists (from LinkedCourse l where l.course = e.course)
                order by e.course.id desc""", account, Role.INSTRUCTOR);
        return new Offer(arrival.person(), linked, launch.courseTitle(), courses);
    }

    public void linkAccount(String ticket) {
        Account account = caller.direct();
        accounts.link(account, Arrival.of(tickets, ticket).person());
    }

    /** Links the account too. */
    public void linkCourse(String ticket, long courseId) {
        Account account = caller.direct();
        rights.instructor(courseId);
        Arrival arrival = Arrival.of(tickets, ticket);
        Launch launch = arrival.launch();
        if (launch == null || !launch.role().isInstructor()) {
            throw RefusedException.forbidden("Only an instructor of the platform's course can link it.");
        }
        Platform platform = links.platformOf(arrival);
        // From here on, those who make or link a course take turns.
        accounts.link(account, arrival.person());
        Course course = records.lock(Course.class, courseId);
        Optional<LinkedCourse> present = links.find(platform, launch);
        if (present.isPresent() && present.get().getCourse().getId() == courseId) {
            return;
        }
        if (present.isPresent() || links.of(courseId).isPresent()) {
            throw RefusedException.invalid("One of the two courses has just been linked to another.");
        }
        records.add(new LinkedCourse(course, platform, launch));
    }
}
