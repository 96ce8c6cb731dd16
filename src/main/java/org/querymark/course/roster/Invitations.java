package org.querymark.course.roster;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.LinkIssuer;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;

/**
 * Links with which newly enrolled people choose their first password. Whoever holds a link can take the account, so an
 * instructor gets one only for an account that has never been used and opens nothing but their own courses.
 */
@Stateless
public class Invitations {
    private static final String INVITABLE = """
            select a from Enrolment e join e.account a
            where e.course.id = ?1 and a.passwordHash is null and not a.everLinked and not a.disabled and a.privilege = ?3
            and not exists (from Enrolment elsewhere where elsewhere.account = a and elsewhere.course.id not in ?2)
            """;

    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private LinkIssuer links;

    /** A new link for everyone in the course who may have one. Their earlier links stop working. */
    public List<Invitation> inviteAll(long courseId) {
        List<Account> accounts = invitable(courseId);
        records.release();
        return accounts.stream().map(this::invitation).toList();
    }

    /** Those without a password for whom {@link #inviteAll} makes no link. */
    public List<Profile> leftOut(long courseId) {
        Set<Long> invitable = invitable(courseId).stream().map(Account::getId).collect(Collectors.toSet());
        return records
                .list(
                        Account.class,
                        "select a from Enrolment e join e.account a where e.course.id = ?1 and a.passwordHash is null and not a.everLinked order by lower(a.name)",
                        courseId)
                .stream()
                .filter(account -> !invitable.contains(account.getId()))
                .map(Account::getProfile)
                .toList();
    }

    public Invitation invite(long enrolmentId) {
        Enrolment enrolment = rights.forInstructor(Enrolment.class, enrolmentId);
        Account account = enrolment.getAccount();
        if (invitable(enrolment.getCourse().getId()).stream().noneMatch(each -> each.getId() == account.getId())) {
            throw RefusedException.invalid(account.getName()
                    + " can log in already, or has rights outside your courses. An administrator can make a link.");
        }
        return invitation(account);
    }

    private List<Account> invitable(long courseId) {
        rights.instructor(courseId);
        return records.list(
                Account.class, INVITABLE + "order by lower(a.name)", courseId, rights.taught(), Privilege.MEMBER);
    }

    private Invitation invitation(Account account) {
        Invitation invitation = new Invitation(account.getProfile(), links.passwordToken(account));
        records.release();
        return invitation;
    }
}
