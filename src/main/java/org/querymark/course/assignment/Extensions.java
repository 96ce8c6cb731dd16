package org.querymark.course.assignment;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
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
        return announce(records.add(new Extension(assignment, student, grant)), "An extension was granted");
    }

    public Extension update(long extensionId, long version, ExtensionGrant grant) {
        Extension extension = editable(extensionId, version);
        extension.change(grant);
        return announce(extension, "An extension was changed");
    }

    public void revoke(long extensionId, long version) {
        Extension extension = editable(extensionId, version);
        records.remove(extension);
        announce(extension, "An extension was revoked");
    }

    private Extension editable(long extensionId, long version) {
        rights.forStaff(Extension.class, extensionId);
        return records.edit(Extension.class, extensionId, version, "extension");
    }

    private Extension announce(Extension extension, String reason) {
        changed.fire(new TermsChanged(
                extension.getAssignment().getId(), extension.getStudent().getId(), caller.account(), reason));
        return extension;
    }
}
