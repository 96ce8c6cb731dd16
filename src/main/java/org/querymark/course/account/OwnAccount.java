package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/** What people do with their own account. */
@Stateless
public class OwnAccount {
    private static final int MOST_TOKENS = 50;

    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Throttle throttle;

    @Inject
    private Clock clock;

    @Inject
    private LinkIssuer links;

    @Inject
    private Consent consent;

    public Account get() {
        return caller.account();
    }

    /** With null, times are shown in the browser's or the course's zone. */
    public Account setTimeZone(@Nullable ZoneId zone) {
        Account account = records.lock(Account.class, caller.account().getId());
        account.moveTo(zone);
        return account;
    }

    /** Also ends the account's other logins, links and API tokens. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Account changePassword(String current, String chosen) {
        Account account = caller.direct();
        String source = "account " + account.getId();
        String target = "password of " + source;
        throttle.admit(target, source);
        if (!Passwords.matches(current, account.passwordHash())) {
            throw RefusedException.invalid("The current password is wrong.");
        }
        throttle.succeeded(target, source);
        String hash = Passwords.hash(chosen);
        return records.inTransaction(() -> {
            Account locked = records.lock(Account.class, account.getId());
            locked.protectWith(hash, clock.instant());
            links.revokeWithTokens(locked);
            return locked;
        });
    }

    public List<ApiToken> tokens() {
        return records.list(ApiToken.class, "from ApiToken where account = ?1 order by id", caller.direct());
    }

    /** Returns the token's secret, which cannot be had again. */
    public String createToken(String name) {
        if (tokens().size() >= MOST_TOKENS) {
            throw RefusedException.invalid("You have " + MOST_TOKENS + " tokens. Revoke one first.");
        }
        String secret = "qm_" + Secrets.token();
        records.add(new ApiToken(caller.direct(), name, secret, clock.instant()));
        return secret;
    }

    public void revokeToken(long tokenId) {
        long owner = caller.direct().getId();
        records.first(String.class, "select name from ApiToken where id = ?1 and account.id = ?2", tokenId, owner)
                .ifPresent(name ->
                        consent.require("revoke", "Scripts that use the token \"" + name + "\" will stop working."));
        if (records.execute("DELETE FROM api_token WHERE id = ?1 AND account_id = ?2", tokenId, owner) == 0) {
            throw RefusedException.notFound();
        }
    }
}
