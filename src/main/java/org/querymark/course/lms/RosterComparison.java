package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.course.Records;
import org.querymark.course.account.Account;
import org.querymark.course.account.ExternalAccounts;
import org.querymark.course.lms.PlatformRoster.Change;
import org.querymark.course.lti.Member;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.StatedRoles;

/** Compares the members of a platform's course with the people here. It changes nothing. */
@ApplicationScoped
class RosterComparison {
    @Inject
    private Records records;

    @Inject
    private ExternalAccounts accounts;

    @Inject
    private StatedRoles roles;

    PlatformRoster of(LinkedCourse linked, List<Member> members, Instant fetchedAt) {
        Known known = new Known(linked, members);
        List<PlatformRoster.Line> lines = members.stream()
                .map(member -> known.line(member, fetchedAt))
                .sorted(Comparator.comparing(line -> line.member().person().name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        Set<Long> listed = lines.stream()
                .filter(line -> line.member().role() != null)
                .map(PlatformRoster.Line::account)
                .filter(Objects::nonNull)
                .map(Account::getId)
                .collect(Collectors.toSet());
        List<String> absent = known.enrolments.values().stream()
                .filter(enrolment -> !listed.contains(enrolment.getAccount().getId()))
                .map(enrolment -> enrolment.getAccount().getName())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        return new PlatformRoster(linked.getId(), lines, absent, fetchedAt);
    }

    /** What the records hold about these members, read once for all of them. */
    private final class Known {
        private final Platform platform;
        private final Map<String, Account> bySubject;
        private final Map<String, List<Account>> byAddress;
        private final Map<String, Long> timesListed;
        private final Map<Long, Enrolment> enrolments;
        private final Map<Long, LinkedMember> stated;
        private final Set<?> removed;
        private final Set<String> takenAddresses = new HashSet<>();

        Known(LinkedCourse linked, List<Member> members) {
            platform = linked.getPlatform();
            bySubject = accounts.bySubject(
                    platform.getId(),
                    members.stream().map(member -> member.person().subject()).toList());
            byAddress = accounts.byAddress(members.stream().map(Known::address));
            timesListed = members.stream().collect(Collectors.groupingBy(Known::address, Collectors.counting()));
            enrolments = records
                    .list(
                            Enrolment.class,
                            "from Enrolment e join fetch e.account where e.course = ?1",
                            linked.getCourse())
                    .stream()
                    .collect(
                            Collectors.toMap(enrolment -> enrolment.getAccount().getId(), enrolment -> enrolment));
            stated =
                    records
                            .list(LinkedMember.class, "from LinkedMember where linkedCourseId = ?1", linked.getId())
                            .stream()
                            .collect(Collectors.toMap(LinkedMember::accountId, member -> member));
            removed = Set.copyOf(records.rows(
                    "SELECT account_id FROM removal WHERE course_id = ?1",
                    linked.getCourse().getId()));
            enrolments
                    .values()
                    .forEach(enrolment -> takenAddresses.addAll(
                            enrolment.getAccount().getProfile().addresses()));
        }

        private static String address(Member member) {
            return member.person().email().toLowerCase(Locale.ROOT);
        }

        PlatformRoster.Line line(Member member, Instant at) {
            Account account = bySubject.get(member.person().subject());
            Role role = member.role();
            if (role == null) {
                return new PlatformRoster.Line(member, Change.NO_ROLE, null, account);
            }
            if (account == null) {
                return stranger(member, role);
            }
            if (account.isDisabled()) {
                return new PlatformRoster.Line(member, Change.DISABLED, role, account);
            }
            Enrolment enrolment = enrolments.get(account.getId());
            LinkedMember known = stated.get(account.getId());
            if (enrolment == null) {
                Set<String> addresses = account.getProfile().addresses();
                if (!Collections.disjoint(addresses, takenAddresses)) {
                    return new PlatformRoster.Line(member, Change.CLASH, role, account);
                }
                takenAddresses.addAll(addresses);
                return new PlatformRoster.Line(
                        member, removed.contains(account.getId()) ? Change.BACK : Change.NEW, role, account);
            }
            Role after = roles.isOnlyInstructor(enrolment)
                    ? Role.INSTRUCTOR
                    : LinkedMember.roleAfter(known, enrolment.getRole(), role, at);
            return new PlatformRoster.Line(
                    member, after == enrolment.getRole() ? Change.UNCHANGED : Change.ROLE, after, account);
        }

        private PlatformRoster.Line stranger(Member member, Role role) {
            List<Account> alike = byAddress.getOrDefault(address(member), List.of());
            for (Account account : alike) {
                if (account.isInUse() && accounts.canLink(account, platform.vouchesFor(member.person()))) {
                    return new PlatformRoster.Line(member, Change.HAS_ACCOUNT, role, account);
                }
            }
            List<Account> waiting =
                    alike.stream().filter(this::isUnusedAndOnlyHere).toList();
            return waiting.size() == 1 && timesListed.getOrDefault(address(member), 0L) == 1
                    ? new PlatformRoster.Line(member, Change.MATCH, role, waiting.get(0))
                    : new PlatformRoster.Line(member, Change.NEW, role, null);
        }

        /** The instructor could hand such an account to anyone by an invitation, too. */
        private boolean isUnusedAndOnlyHere(Account account) {
            Enrolment enrolment = enrolments.get(account.getId());
            return enrolment != null
                    && enrolment.getRole() == Role.STUDENT
                    && !account.isTeacher()
                    && !account.isDisabled()
                    && !account.isInUse()
                    && records.count("select count(e) from Enrolment e where account = ?1", account) == 1;
        }
    }
}
