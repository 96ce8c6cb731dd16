package org.querymark.course.lms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.net.URI;
import org.querymark.course.Input;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.account.SignOnSettings;
import org.querymark.course.remote.OpenIdProvider;
import org.querymark.course.remote.Person;
import org.querymark.course.remote.ServiceException;

/** Logging in through the OpenID provider. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class SignOns {
    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private SignOnSettings settings;

    @Inject
    private ProviderConnection connection;

    @Inject
    private Directory directory;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private Tickets tickets;

    public OpenIdProvider.Attempt begin(URI callback) {
        try {
            return connection.provider().begin(callback);
        } catch (ServiceException e) {
            throw unavailable(e);
        }
    }

    /** Returns the ticket with which the person goes on to {@link Arrivals}. */
    public String finish(OpenIdProvider.Attempt attempt, String code) {
        JsonNode claims = claims(attempt, code);
        ExternalPerson person = person(claims);
        String username = username(claims);
        if (!username.isEmpty()) {
            records.transact(() -> takeUpUnused(username, person));
        }
        return tickets.issue(Arrival.now(person, null, username), Arrival.LIFE);
    }

    /** Lets whoever has just logged in at the provider into the caller's account from now on. */
    public void link(OpenIdProvider.Attempt attempt, String code) {
        Account account = caller.account();
        if (!hasNothingBeyondReach(account)) {
            caller.direct();
        }
        ExternalPerson person = person(claims(attempt, code));
        records.transact(() -> accounts.link(records.find(Account.class, account.getId()), person));
    }

    /** Someone whose account a platform opened has no other login to show, and gains nothing that was closed to them. */
    private boolean hasNothingBeyondReach(Account account) {
        return !account.isActivated()
                && !account.isTeacher()
                && records.count("select count(l) from ExternalLogin l where account = ?1", account) == 1
                && records.list(Long.class, "select course.id from Enrolment where account = ?1", account).stream()
                        .allMatch(caller::reaches);
    }

    /** An account from a class list waits for its owner. One that anybody has used is never handed over. */
    private void takeUpUnused(String username, ExternalPerson person) {
        directory.takeTurns();
        if (accounts.find(person).isEmpty()) {
            directory
                    .byUsername(username)
                    .filter(account -> !account.isAdministrator() && !account.isInUse())
                    .ifPresent(account -> accounts.link(account, person));
        }
    }

    private String username(JsonNode claims) {
        String claim = settings.usernameClaim();
        boolean unverified =
                claim.equals("email") && !claims.path("email_verified").asBoolean(false);
        return claim.isEmpty() || unverified ? "" : Person.line(claims.path(claim));
    }

    private ExternalPerson person(JsonNode claims) {
        return new ExternalPerson(
                null,
                settings.issuer(),
                settings.getName(),
                Person.of(claims.path("sub").asText(), claims, MissingNode.getInstance()));
    }

    private JsonNode claims(OpenIdProvider.Attempt attempt, String code) {
        try {
            return connection.provider().finish(attempt, Input.required("The provider's code", code, Input.PROSE));
        } catch (ServiceException e) {
            throw unavailable(e);
        }
    }

    private RefusedException unavailable(ServiceException cause) {
        return new RefusedException(
                RefusedException.Reason.UNAVAILABLE,
                "Logging in with " + settings.getName() + " failed. " + cause.getMessage(),
                cause);
    }
}
