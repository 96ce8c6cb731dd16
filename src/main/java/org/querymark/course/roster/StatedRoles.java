package org.querymark.course.roster;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.account.Account;

/** Enrols people in the role that a learning platform states for them. The course must be locked. */
@Internal
@ApplicationScoped
public class StatedRoles {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Admissions admissions;

    /**
     * A course's only instructor stays one. An ID number fills a gap, and replaces none.
     *
     * @param byInstructor whether an instructor has asked for it, who can also bring back someone who was removed
     */
    public Enrolment enrol(Course course, Account account, Role role, String idNumber, boolean byInstructor) {
        LmsIdentity stated = new LmsIdentity(idNumber, "", "", "");
        Enrolment enrolment = rights.enrolment(course.getId(), account.getId()).orElse(null);
        if (enrolment != null) {
            enrolment.change(enrolment.getRole(), enrolment.getIdentity().over(stated));
            admissions.changeRole(enrolment, isOnlyInstructor(enrolment) ? Role.INSTRUCTOR : role);
            return enrolment;
        }
        if (!byInstructor) {
            return admissions.join(course, account, role, stated);
        }
        Enrolment newcomer = new Enrolment(course, account, role, stated);
        admissions.admit(course, List.of(newcomer));
        return newcomer;
    }

    public boolean isOnlyInstructor(Enrolment enrolment) {
        String instructors = "select count(e) from Enrolment e where e.course = ?1 and e.role = ?2";
        return enrolment.getRole().isInstructor()
                && records.count(instructors, enrolment.getCourse(), Role.INSTRUCTOR) == 1;
    }
}
