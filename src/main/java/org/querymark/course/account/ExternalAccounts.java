package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.remote.Person;

/** Ties people whom other servers vouch for to accounts. It goes by their subject, never by a name or an address. */
@Internal
@ApplicationScoped
public class ExternalAccounts {
    @Inject
    private Records records;

    @Inject
    private Directory directory;

    @Inject
    private LinkIssuer links;

    @Inject
    private DemoMode demo;

    @Inject
    private Clock clock;

    /** The account that they log in to. One that is closed is a refusal. */
    public Optional<Account> find(ExternalPerson person) {
        Optional<Account> account =
                records
                        .list(
                                ExternalLogin.class,
                                "from ExternalLogin where subject = ?1",
                                person.person().subject())
                        .stream()
                        .filter(login -> login.hasSourceOf(person))
                        .map(ExternalLogin::account)
                        .findFirst();
        if (account.isPresent() && (account.get().isDisabled() || !demo.admits(account.get()))) {
            throw RefusedException.forbidden("Your account in Querymark is disabled. Ask its administrator.");
        }
        return account;
    }

    /** The accounts of those among these subjects who have one. */
    public Map<String, Account> bySubject(long platformId, List<String> subjects) {
        return records
                .list(
                        ExternalLogin.class,
                        "from ExternalLogin l join fetch l.account where l.platformId = ?1 and l.subject in ?2",
                        platformId,
                        subjects)
                .stream()
                .collect(Collectors.toMap(ExternalLogin::subject, ExternalLogin::account));
    }

    /** Their account, which is opened with the least rights if they have none. A username that is taken gets a number. */
    public Account findOrOpen(ExternalPerson external, String wantedUsername) {
        return findOrOpen(external, wantedUsername, external.person().email());
    }

    /** For a course in which someone else has their address. */
    public Account findOrOpenWithoutAddress(ExternalPerson external) {
        return findOrOpen(external, "", "");
    }

    private Account findOrOpen(ExternalPerson external, String wantedUsername, String email) {
        directory.takeTurns();
        return find(external).orElseGet(() -> {
            Person person = external.person();
            String username = freeUsername(StringUtils.firstNonEmpty(wantedUsername, email, person.name()));
            Account account = directory.open(new Profile(username, person.name(), email), Privilege.MEMBER);
            account.noteLink();
            records.add(new ExternalLogin(account, external, clock.instant()));
            return account;
        });
    }

    private String freeUsername(String wanted) {
        String stem = StringUtils.left(wanted.replaceAll("[\\s\\p{Z}\\p{C}]+", "-"), Input.LINE / 2);
        String username = stem;
        for (int number = 2; directory.byUsername(username).isPresent(); number++) {
            username = stem + "-" + number;
        }
        return username;
    }

    /** The caller has made sure that the account is theirs. */
    public void link(Account account, ExternalPerson person) {
        directory.takeTurns();
        Optional<Account> present = find(person);
        if (present.isPresent() && present.get().getId() != account.getId()) {
            throw RefusedException.invalid(
                    person.knownAs() + " at " + person.source() + " is linked to another account here already.");
        }
        if (present.isPresent()) {
            return;
        }
        if (!canLink(account, person)) {
            throw RefusedException.invalid(
                    "This account is linked to someone else at " + person.source() + " already.");
        }
        if (!account.isInUse()) {
            // An instructor may hold an invitation to it.
            links.revoke(account);
        }
        records.lock(Account.class, account.getId()).noteLink();
        records.add(new ExternalLogin(account, person, clock.instant()));
    }

    /** An account is one person at each source. */
    public boolean canLink(Account account, ExternalPerson person) {
        return loginsOf(account).stream().noneMatch(login -> login.hasSourceOf(person));
    }

    /** The accounts that have one of these addresses, or have it as their username, by the address in lower case. */
    public Map<String, List<Account>> byAddress(Stream<String> addresses) {
        Set<String> wanted = addresses
                .filter(address -> !address.isEmpty())
                .map(Profile::normalUsername)
                .collect(Collectors.toSet());
        Map<String, List<Account>> found = new HashMap<>();
        for (Account account : records.list(
                Account.class, "from Account where lower(email) in ?1 or username in ?1 order by id", wanted)) {
            Stream.of(Profile.normalUsername(account.getEmail()), account.getUsername())
                    .distinct()
                    .filter(wanted::contains)
                    .forEach(address -> found.computeIfAbsent(address, any -> new ArrayList<>())
                            .add(account));
        }
        return found;
    }

    /** Whether they may well own an account already, which they could prove by logging in to it. */
    public boolean mayHaveAccount(ExternalPerson person) {
        return byAddress(Stream.of(person.person().email())).values().stream()
                .flatMap(List::stream)
                .anyMatch(account -> account.isInUse() && canLink(account, person));
    }

    List<ExternalLogin> loginsOf(Account account) {
        return records.list(ExternalLogin.class, "from ExternalLogin where account = ?1 order by id", account);
    }
}
