package org.querymark.course.roster;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Optional;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.account.SignOnSettings;
import org.querymark.course.account.Throttle;

/** Students enrol themselves with a course's join code. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Joining {
    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Rights rights;

    @Inject
    private Directory directory;

    @Inject
    private Throttle throttle;

    @Inject
    private SignUpLimit signUps;

    @Inject
    private Admissions admissions;

    @Inject
    private SignOnSettings signOn;

    /** Someone who is in the course already keeps their role. */
    public Membership join(String code) {
        Account account = caller.direct();
        long courseId = courseOf(code, "account " + account.getId());
        return records.inTransaction(() -> {
            Course course = records.lock(Course.class, courseId);
            return Membership.of(rights.enrolment(courseId, account.getId()).orElseGet(() -> enrol(course, account)));
        });
    }

    /**
     * Opens an account for someone who has none, and enrols it.
     *
     * @param address where the request came from
     */
    public Account register(String code, Profile profile, String password, String address) {
        signOn.requirePasswords();
        long courseId = courseOf(code, address);
        signUps.admit(Secrets.normalCode(code), address);
        return records.inTransaction(() -> {
            Account account = directory.open(profile, Privilege.MEMBER, password);
            enrol(records.find(Course.class, courseId), account);
            return account;
        });
    }

    private Enrolment enrol(Course course, Account account) {
        return admissions.join(course, account, Role.STUDENT, LmsIdentity.NONE);
    }

    /** Each code is its own target, so that a few typing errors do not shut out a hall that shares an address. */
    private long courseOf(String typed, String source) {
        String code = Secrets.normalCode(typed);
        Optional<Long> courseId = records.first(Long.class, "select id from Course where joinCode = ?1", code);
        if (courseId.isPresent()) {
            throttle.requireRoom(source);
            return courseId.get();
        }
        throttle.admit("join code " + code, source);
        throw RefusedException.invalid("No course has this join code. Check it with your instructor.");
    }
}
