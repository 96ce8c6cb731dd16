package org.querymark.course.assignment;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.roster.Rights;

/** Extensions of time and attempts. One that is granted afterwards lifts the penalty from what was late. */
@Stateless
public class Extensions {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private Event<TermsChanged> changed;

    @Inject
    private Consent consent;

    @Inject
    private Clock clock;

    public List<Extension> list(long assignmentId) {
        CourseAssignment assignment = rights.forStaff(CourseAssignment.class, assignmentId);
        return records.list(
                Extension.class,
                "from Extension e join fetch e.student s where e.assignment = ?1 order by lower(s.name)",
                assignment);
    }

    /** Students are named by their account's id. */
    public Extension grant(long assignmentId, long studentId, ExtensionGrant grant) {
        rights.forStaff(CourseAssignment.class, assignmentId);
        CourseAssignment assignment = records.lock(CourseAssignment.class, assignmentId);
        Account student = rights.student(assignment.getCourse().getId(), studentId);
        if (records.count(
                        "select count(e) from Extension e where assignment = ?1 and student = ?2", assignment, student)
                > 0) {
            throw new RefusedException(
                    RefusedException.Reason.CONFLICT, student.getName() + " has an extension already. Edit that one.");
        }
        Extension extension = records.add(new Extension(assignment, student, grant));
        check(extension, assignment.getTerms());
        return announce(extension, "An extension was granted");
    }

    public Extension update(long extensionId, long version, ExtensionGrant grant) {
        Extension extension = editable(extensionId, version);
        Terms before = extension.getTerms();
        extension.change(grant);
        check(extension, before);
        return announce(extension, "An extension was changed");
    }

    public void revoke(long extensionId, long version) {
        Extension extension = editable(extensionId, version);
        records.remove(extension);
        consent.warn("revoke", extension.getStudent().getName() + " goes back to the usual times and attempts.");
        announce(extension, "An extension was revoked");
    }

    /** Refuses an extension that gives nothing, and warns of one that is of no use, or of too much. */
    private void check(Extension extension, Terms before) {
        CourseAssignment assignment = extension.getAssignment();
        AssignmentState state = assignment.getState();
        Instant now = clock.instant();
        Terms usual = assignment.getTerms();
        Terms own = extension.getTerms();
        String name = extension.getStudent().getName();
        if (assignment.isSatElsewhere()) {
            throw RefusedException.invalid(
                    "This exam was sat elsewhere and takes no answers here, so an extension would change nothing.");
        }
        boolean moreTime = !Objects.equals(own.dueAt(), usual.dueAt())
                || !Objects.equals(own.closesAt(), usual.closesAt())
                || outlastsRelease(own, state, now);
        if (!moreTime && Objects.equals(own.attempts(), usual.attempts())) {
            throw RefusedException.invalid("This would change nothing for " + name + ", so it was not saved. "
                    + (extension.getGrant().extraAttempts() > 0
                            ? "The assignment has no limit on attempts."
                            : "Its times give no more than everyone has."));
        }
        if (!moreTime && own.phaseAt(now, state) == Phase.CLOSED) {
            consent.warn(
                    "closed",
                    "The assignment has closed, so " + name
                            + " cannot use extra attempts without a later closing time.");
        }
        if (before.isReleasedAt(now, state) && own.phaseAt(now, state).isAccepting()) {
            long answered = records.count(
                    "select count(w) from Work w where w.question.assignment = ?1 and w.student = ?2 and w.attempts > 0",
                    assignment,
                    extension.getStudent());
            consent.warn(
                    "released",
                    "The marks are released, and this lets " + name + " submit again. "
                            + (answered == 0
                                    ? "Classmates have been shown fixed queries."
                                    : "They have been shown how to fix their answers to "
                                            + Words.count(answered, "question")
                                            + ", and can hand in those fixed queries."));
        }
    }

    /** Where only the release closes an assignment, a time of their own keeps it open for the student. */
    private static boolean outlastsRelease(Terms own, AssignmentState state, Instant now) {
        Instant until = own.extendedUntil();
        return until != null
                && until.isAfter(now)
                && (state == AssignmentState.RELEASED
                        || (own.closesAt() == null && (own.dueAt() == null || until.isAfter(own.dueAt()))));
    }

    private Extension editable(long extensionId, long version) {
        rights.forStaff(Extension.class, extensionId);
        return records.edit(Extension.class, extensionId, version, "extension");
    }

    private Extension announce(Extension extension, String reason) {
        changed.fire(new TermsChanged(
                extension.getAssignment().getId(), extension.getStudent().getId(), caller.account(), reason));
        consent.ask();
        return extension;
    }
}
