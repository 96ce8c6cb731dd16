package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/** Finds and opens accounts for the features that may do so. */
@Internal
@ApplicationScoped
public class Directory {
    @Inject
    private Records records;

    @Inject
    private Clock clock;

    @Inject
    private DemoMode demo;

    public Optional<Account> byUsername(String username) {
        return records.first(Account.class, "from Account where username = ?1", Profile.normalUsername(username));
    }

    /** An account that has no password yet. */
    public Account open(Profile profile, Privilege privilege) {
        requireFree(profile.username());
        return records.add(new Account(profile, privilege));
    }

    public Account open(Profile profile, Privilege privilege, String password) {
        String hash = Passwords.hash(password);
        Account account = open(profile, privilege);
        account.protectWith(hash, clock.instant());
        return account;
    }

    /** An account whose password is no secret. It works only in {@link DemoMode}. */
    public Account openForDemo(Profile profile, Privilege privilege, String password) {
        Account account = open(profile, privilege, password);
        account.publishPassword();
        return account;
    }

    /** The accounts of these people, by username. Those that are missing are opened, without a password. */
    public Map<String, Account> findOrOpen(List<Profile> profiles) {
        takeTurns();
        Map<String, Account> accounts = find(profiles);
        for (Profile profile : profiles) {
            accounts.computeIfAbsent(
                    profile.username(), missing -> records.add(new Account(profile, Privilege.MEMBER)));
        }
        return accounts;
    }

    /** The accounts that have these people's usernames, by username. */
    public Map<String, Account> find(List<Profile> profiles) {
        Map<String, Account> accounts = new HashMap<>();
        int chunk = 1_000;
        for (int from = 0; from < profiles.size(); from += chunk) {
            List<String> usernames = profiles.subList(from, Math.min(from + chunk, profiles.size())).stream()
                    .map(Profile::username)
                    .toList();
            records.list(Account.class, "from Account where username in ?1", usernames)
                    .forEach(account -> accounts.put(account.getUsername(), account));
        }
        return accounts;
    }

    /** Gives the account the profile's name and address. */
    public void describe(Account account, Profile profile) {
        account.change(
                new Profile(account.getUsername(), profile.name(), profile.email()),
                account.getPrivilege(),
                account.isDisabled());
    }

    /** For an account that has just been opened, and so has no login, link or token. */
    public void disable(Account account) {
        account.change(account.getProfile(), account.getPrivilege(), true);
    }

    /** Two requests for one name take turns, so that the second gets this refusal and not the database's. */
    void requireFree(String username) {
        takeTurns();
        if (byUsername(username).isPresent()) {
            throw RefusedException.invalid("The username \"" + username + "\" is taken.");
        }
    }

    public boolean isEmpty() {
        return records.count("select count(a) from Account a") == 0;
    }

    boolean hasAdministrator() {
        return records.list(Account.class, "from Account where privilege = ?1", Privilege.ADMINISTRATOR).stream()
                .anyMatch(demo::admits);
    }

    /** Keeps others from opening or renaming accounts until the transaction ends. */
    public void takeTurns() {
        records.rows("SELECT 1 FROM pg_advisory_xact_lock(hashtext('accounts'))");
    }
}
