package org.querymark.course.archive;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.EnumUtils;
import org.querymark.course.Json;
import org.querymark.course.RefusedException;
import org.querymark.course.Words;
import org.querymark.course.account.Account;
import org.querymark.course.account.Directory;
import org.querymark.course.account.Profile;
import org.querymark.course.archive.ArchivePreview.Decision;
import org.querymark.course.archive.ArchivePreview.Kind;
import org.querymark.course.archive.ArchivePreview.Match;
import org.querymark.course.roster.Role;
import org.querymark.exchange.Folder;
import org.querymark.exchange.Notes;

/** Finds the accounts of an archive's people. A username alone proves nothing: on another server it is another's. */
final class Matching {
    private final Directory directory;
    private final Map<Long, Match> matches = new LinkedHashMap<>();
    private final Set<String> taken;

    Matching(Directory directory, Manifest manifest, Folder archive) {
        this.directory = directory;
        List<Profile> profiles =
                manifest.people().stream().map(Manifest.Person::profile).toList();
        taken = profiles.stream().map(Profile::username).collect(Collectors.toCollection(HashSet::new));
        Map<String, Account> accounts = directory.find(profiles);
        Map<Long, Role> roles = new HashMap<>();
        archive.file("enrolment.jsonl")
                .text(new Notes())
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .forEach(row -> roles.put(
                        row.path("account_id").asLong(),
                        EnumUtils.getEnum(Role.class, row.path("role").asText())));
        for (Manifest.Person person : manifest.people()) {
            Profile profile = person.profile();
            Account account = accounts.get(profile.username());
            Kind kind = account == null
                    ? Kind.NEW
                    : profile.hasName(account.getName()) && profile.email().equalsIgnoreCase(account.getEmail())
                            ? Kind.SAME
                            : Kind.DIFFERENT;
            matches.put(
                    person.id(),
                    new Match(
                            profile,
                            roles.get(person.id()),
                            person.disabled(),
                            kind,
                            account == null ? "" : account.getName(),
                            kind == Kind.DIFFERENT ? freeUsername(profile.username()) : ""));
        }
    }

    private String freeUsername(String username) {
        for (int number = 2; ; number++) {
            String candidate = username + "-" + number;
            if (directory.byUsername(candidate).isEmpty() && taken.add(candidate)) {
                return candidate;
            }
        }
    }

    List<Match> matches() {
        return matches.values().stream()
                .sorted(Comparator.comparing(Match::kind)
                        .thenComparing(match -> match.profile().username()))
                .toList();
    }

    /** Opens the accounts that are missing. Returns the id here of each id in the archive. */
    Map<Long, Long> accountIds(Map<String, Decision> decisions) {
        List<String> undecided = matches().stream()
                .filter(match -> match.kind() == Kind.DIFFERENT
                        && !decisions.containsKey(match.profile().username()))
                .map(match -> match.profile().username())
                .toList();
        if (!undecided.isEmpty()) {
            throw RefusedException.invalid(
                    "Nothing was restored. These usernames belong to accounts with another name or address, so say whose they are: "
                            + Words.some(undecided) + ".");
        }
        Map<Long, Profile> profiles = new LinkedHashMap<>();
        matches.forEach((id, match) -> {
            Profile listed = match.profile();
            boolean renamed =
                    match.kind() == Kind.DIFFERENT && decisions.get(listed.username()) == Decision.SOMEONE_ELSE;
            profiles.put(id, renamed ? new Profile(match.freeUsername(), listed.name(), listed.email()) : listed);
        });
        Set<String> existing = directory.find(List.copyOf(profiles.values())).keySet();
        Map<String, Account> accounts = directory.findOrOpen(List.copyOf(profiles.values()));
        Map<Long, Long> ids = new HashMap<>();
        profiles.forEach((former, profile) -> {
            Account account = Objects.requireNonNull(accounts.get(profile.username()));
            if (Objects.requireNonNull(matches.get(former)).disabled() && !existing.contains(profile.username())) {
                directory.disable(account);
            }
            ids.put(former, account.getId());
        });
        return ids;
    }
}
