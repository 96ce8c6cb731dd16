package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/** Tells the login mechanism whose credentials it was given. */
@Stateless
public class Logins {
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    @Inject
    private Records records;

    @Inject
    private Directory directory;

    @Inject
    private Throttle throttle;

    @Inject
    private Clock clock;

    @Inject
    private DemoMode demo;

    @Inject
    private SignOnSettings signOn;

    /**
     * The account with this username and password. The refusal does not say which of the two was wrong.
     *
     * @param address where the request came from
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Account logIn(String username, String password, String address) {
        signOn.requirePasswords();
        String target = "password of " + Profile.normalUsername(username);
        throttle.admit(target, address);
        Optional<Account> account = directory.byUsername(username).filter(found -> !found.isDisabled());
        if (!Passwords.matches(password, account.map(Account::passwordHash).orElse(null))) {
            throw new RefusedException(RefusedException.Reason.NOT_LOGGED_IN, "The username or password is wrong.");
        }
        throttle.succeeded(target, address);
        return admitted(account.orElseThrow());
    }

    /** The owner of a personal token. */
    public Account byToken(String secret) {
        ApiToken token = records.first(
                        ApiToken.class,
                        "from ApiToken t where t.digest = ?1 and not t.account.disabled",
                        Secrets.digest(secret))
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_LOGGED_IN, "The token is unknown or has been revoked."));
        Instant now = clock.instant();
        records.execute(
                "UPDATE api_token SET last_used_at = ?2 WHERE id = ?1 AND (last_used_at IS NULL OR last_used_at < ?3)",
                token.getId(),
                now,
                now.minus(LAST_USE_PRECISION));
        return admitted(token.account());
    }

    private Account admitted(Account account) {
        if (!demo.admits(account)) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_LOGGED_IN,
                    "This is an account of the demo, and the server was started without --demo.");
        }
        return account;
    }
}
