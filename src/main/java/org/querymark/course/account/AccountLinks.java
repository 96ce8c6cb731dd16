package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/** What the holder of a password link can do without logging in. */
@Stateless
public class AccountLinks {
    @Inject
    private Records records;

    @Inject
    private Clock clock;

    @Inject
    private SignOnSettings signOn;

    /** The account whose password the token can choose. */
    public Optional<Account> owner(String token) {
        return working(token).map(AccountLink::account);
    }

    /** Also revokes the account's API tokens, since a reset may follow the loss of the account. */
    public Account choosePassword(String token, String password) {
        signOn.requirePasswords();
        long accountId = owner(token).orElseThrow(AccountLinks::spent).getId();
        String hash = Passwords.hash(password);
        Account account = records.lock(Account.class, accountId);
        if (records.execute("DELETE FROM account_link WHERE digest = ?1", Secrets.digest(token)) == 0) {
            throw spent();
        }
        records.execute("DELETE FROM api_token WHERE account_id = ?1", accountId);
        account.protectWith(hash, clock.instant());
        return account;
    }

    private Optional<AccountLink> working(String token) {
        return records.first(AccountLink.class, "from AccountLink where digest = ?1", Secrets.digest(token))
                .filter(link -> link.worksAt(clock.instant()));
    }

    private static RefusedException spent() {
        return RefusedException.forbidden("This link has been used or has expired. Ask for a new one.");
    }
}
