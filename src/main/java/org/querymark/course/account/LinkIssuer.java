package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.Secrets;

/** Makes the tokens of one-time links. */
@Internal
@ApplicationScoped
public class LinkIssuer {
    private static final Duration TO_ACTIVATE = Duration.ofDays(14);
    private static final Duration TO_RESET = Duration.ofDays(1);

    @Inject
    private Records records;

    @Inject
    private Clock clock;

    /** A token with which the account's password can be chosen. Earlier ones stop working. */
    public String passwordToken(Account account) {
        revoke(account);
        String token = Secrets.token();
        records.add(new AccountLink(token, account, clock.instant().plus(account.isInUse() ? TO_RESET : TO_ACTIVATE)));
        return token;
    }

    /**
     * For an account that joins a course's staff. Another course's instructor may hold its invitation, which must not
     * open this course to them.
     */
    public void revokeSharedInvitation(Account account) {
        if (!account.isActivated()
                && records.count("select count(e) from Enrolment e where account = ?1", account) > 1) {
            revoke(account);
        }
    }

    void revoke(Account account) {
        records.execute("DELETE FROM account_link WHERE account_id = ?1", account.getId());
    }

    /** Ends every way into the account but its password. */
    void revokeWithTokens(Account account) {
        revoke(account);
        records.execute("DELETE FROM api_token WHERE account_id = ?1", account.getId());
    }
}
