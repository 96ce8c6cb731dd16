package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/** The ways into one's own account through other servers. */
@Stateless
public class OwnLogins {
    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Directory directory;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private SignOnSettings settings;

    public List<ExternalLogin> list() {
        return accounts.loginsOf(caller.account());
    }

    /** Refused where it would leave no way to log in directly. */
    public void unlink(long loginId) {
        Account account = caller.direct();
        directory.takeTurns();
        List<ExternalLogin> logins = accounts.loginsOf(account);
        ExternalLogin login = logins.stream()
                .filter(each -> each.getId() == loginId)
                .findFirst()
                .orElseThrow(RefusedException::notFound);
        boolean hasPassword = account.isActivated() && settings.isPasswordsOn();
        if (login.isThroughIssuer(settings.issuer()) && !hasPassword) {
            throw RefusedException.invalid(
                    "You could not log in without " + login.getSource() + ", so it stays linked.");
        }
        // Or the same work could be sent as someone else's too.
        if (records.count(
                        "select count(s) from SentScore s, ExternalLogin l where l.id = ?1 and s.studentId = l.account.id and s.placement.linkedCourse.platform.id = l.platformId",
                        loginId)
                > 0) {
            throw RefusedException.invalid(
                    "Marks of yours have gone to " + login.getSource() + ", so it stays linked.");
        }
        records.remove(login);
    }
}
