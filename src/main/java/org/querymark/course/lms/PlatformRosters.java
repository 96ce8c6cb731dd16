package org.querymark.course.lms;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Directory;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.lms.PlatformRoster.Change;
import org.querymark.course.lti.Member;
import org.querymark.course.remote.Person;
import org.querymark.course.remote.ServiceException;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;

/** Enrols the members of a platform's course before they have come by themselves. It removes nobody. */
@Stateless
public class PlatformRosters {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private CourseLinks links;

    @Inject
    private PlatformClients clients;

    @Inject
    private RosterComparison comparison;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private Directory directory;

    @Inject
    private Consent consent;

    /** Asks the platform, and changes nothing. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public PlatformRoster preview(long courseId) {
        LinkedCourse linked = linked(courseId);
        URI address = linked.roster()
                .orElseThrow(() -> RefusedException.invalid(linked.getPlatform().getName()
                        + " has not offered its roster. Its administrator can allow names and roles for this tool;"
                        + " then open Querymark from there again."));
        Instant now = Instant.now();
        try {
            List<Member> members = clients.of(linked.getPlatform()).members(address);
            return records.inTransaction(() -> comparison.of(linked, members, now));
        } catch (ServiceException e) {
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE, "The roster could not be fetched. " + e.getMessage(), e);
        }
    }

    /**
     * Enrols all or none, and returns what was done: some may have come by themselves since the preview.
     *
     * @param match whether those who have the address of an unused account get that account; if not they are left out
     */
    public PlatformRoster enrol(long courseId, PlatformRoster preview, boolean match) {
        linked(courseId);
        directory.takeTurns();
        records.lock(Course.class, courseId);
        LinkedCourse linked = linked(courseId);
        if (linked.getId() != preview.linkedCourseId()) {
            throw RefusedException.invalid("The course has been linked anew. Fetch its roster again.");
        }
        List<Member> members =
                preview.lines().stream().map(PlatformRoster.Line::member).toList();
        PlatformRoster roster = comparison.of(linked, members, preview.fetchedAt());
        records.planAfresh();
        for (PlatformRoster.Line line : roster.lines()) {
            if (line.change().isEnrolled() && (match || line.change() != Change.MATCH)) {
                records.release();
                enrol(linked, line, preview.fetchedAt());
            }
        }
        links.checkScores(linked, null);
        consent.ask();
        return roster;
    }

    private void enrol(LinkedCourse linked, PlatformRoster.Line line, Instant at) {
        Person person = line.member().person();
        ExternalPerson external = linked.getPlatform().vouchesFor(person);
        Account account = line.account();
        if (account == null) {
            account = links.findOrOpenAccount(linked, external);
        } else if (line.change() == Change.MATCH) {
            accounts.link(account, external);
        }
        links.enrol(linked, account, line.member(), at, true);
    }

    private LinkedCourse linked(long courseId) {
        rights.instructor(courseId);
        return links.of(courseId)
                .orElseThrow(() -> RefusedException.invalid("This course is not linked to a platform."));
    }
}
