package org.querymark.course.account;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.course.Consent;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/** What administrators do with accounts. */
@Stateless
public class Accounts {
    public static final int MOST_RESULTS = 200;

    @Inject
    private Records records;

    @Inject
    private Caller caller;

    @Inject
    private Directory directory;

    @Inject
    private LinkIssuer links;

    @Inject
    private Consent consent;

    /** The first {@link #MOST_RESULTS} accounts whose username, name or e-mail address holds the text. */
    public List<Account> search(String text) {
        caller.administrator();
        return records.query(
                        Account.class,
                        "from Account where locate(?1, lower(concat(username, ' ', name, ' ', email))) > 0 order by username",
                        Profile.normalUsername(text))
                .setMaxResults(MOST_RESULTS)
                .getResultList();
    }

    public Account get(long accountId) {
        caller.administrator();
        return records.find(Account.class, accountId);
    }

    /** The account has no password until its owner follows the link of {@link #passwordToken}. */
    public Account create(Profile profile, Privilege privilege) {
        caller.administrator();
        Account account = directory.open(profile, privilege);
        requireOwnAddresses(account, profile.addresses());
        return account;
    }

    public Account update(long accountId, long version, Profile profile, Privilege privilege, boolean disabled) {
        // Two administrators who demote each other at once must not both succeed.
        directory.takeTurns();
        if (caller.administrator().getId() == accountId && (disabled || privilege != Privilege.ADMINISTRATOR)) {
            throw RefusedException.invalid("You cannot disable or demote yourself. Another administrator can.");
        }
        Account account = records.edit(Account.class, accountId, version, "account");
        if (!account.getUsername().equals(profile.username())) {
            directory.requireFree(profile.username());
        }
        if (privilege != account.getPrivilege()) {
            // An instructor may hold an invitation to it.
            links.revoke(account);
        }
        if (disabled != account.isDisabled()) {
            // Also on enabling, for an account that was disabled with its links and tokens in place.
            links.revokeWithTokens(account);
        }
        Set<String> gained = new HashSet<>(profile.addresses());
        gained.removeAll(account.getProfile().addresses());
        requireOwnAddresses(account, gained);
        account.change(profile, privilege, disabled);
        return account;
    }

    /** Files and an LMS know a student by their address, so no two in one course may share one. */
    private void requireOwnAddresses(Account account, Set<String> addresses) {
        if (addresses.isEmpty()) {
            return;
        }
        for (Account other : records.list(
                Account.class,
                "from Account a where a <> ?1 and (lower(email) in ?2 or username in ?2)",
                account,
                addresses)) {
            String clash = other.getName() + " (" + other.getUsername() + ") has this address already";
            if (records.count(
                            "select count(e) from Enrolment e, Enrolment f where e.course = f.course and e.account = ?1 and f.account = ?2",
                            account,
                            other)
                    > 0) {
                throw RefusedException.invalid(clash + ", and the two share a course.");
            }
            consent.warn("address", clash + ". The two can then not be in one course.");
        }
        consent.ask();
    }

    /** The token of a link at which the account's owner chooses a new password. */
    public String passwordToken(long accountId) {
        return links.passwordToken(get(accountId));
    }
}
