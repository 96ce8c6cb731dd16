package org.querymark.course.roster;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.RosterChange.Kind;

/** Works out what a list of entries does to a course, one entry after another. */
final class RosterPlan {
    private final Map<String, Enrolment> enrolled;
    private final Map<String, Account> accounts;
    private final Set<Long> enrolledElsewhere;
    private final Map<String, Profile> byAddress = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    /**
     * The maps go by username.
     *
     * @param enrolledElsewhere the accounts that are in a course which the caller does not teach
     */
    RosterPlan(Map<String, Enrolment> enrolled, Map<String, Account> accounts, Set<Long> enrolledElsewhere) {
        this.enrolled = enrolled;
        this.accounts = accounts;
        this.enrolledElsewhere = enrolledElsewhere;
        enrolled.values().forEach(member -> claimAddresses(member.getAccount().getProfile()));
    }

    RosterChange add(RosterEntry entry) {
        Profile listed = entry.profile();
        if (!seen.add(listed.username())) {
            throw RefusedException.invalid("\"" + listed.username() + "\" is listed twice.");
        }
        Account account = accounts.get(listed.username());
        RosterChange change =
                account == null ? new RosterChange(entry, Kind.ADDED, listed, "", false) : ofExisting(entry, account);
        for (String address : change.profile().addresses()) {
            Profile owner = byAddress.get(address);
            boolean hadIt = account != null
                    && enrolled.containsKey(listed.username())
                    && account.getProfile().addresses().contains(address);
            if (owner != null && !hadIt) {
                return new RosterChange(
                        entry,
                        Kind.REFUSED,
                        listed,
                        owner.name() + " (" + owner.username() + ") has the address " + address
                                + " in this course already.",
                        false);
            }
        }
        claimAddresses(change.profile());
        return change;
    }

    /** An instructor can change an account that opens nothing but their own courses, if it is the person whom they mean. */
    private RosterChange ofExisting(RosterEntry entry, Account account) {
        Enrolment present = enrolled.get(account.getUsername());
        Profile now = account.getProfile();
        Profile listed = entry.profile();
        Profile wanted =
                new Profile(now.username(), listed.name(), listed.email().isEmpty() ? now.email() : listed.email());
        boolean doubtful = present == null
                && (!now.hasName(wanted.name())
                        || !(now.email().isEmpty() || now.email().equalsIgnoreCase(wanted.email())));
        boolean editable = !doubtful && !account.isTeacher() && !enrolledElsewhere.contains(account.getId());
        Profile after = editable ? wanted : now;
        String note = "";
        if (doubtful) {
            note = "The username belongs to an account with another name or address. Make sure that it is "
                    + listed.name() + "'s.";
        } else if (!wanted.equals(now)) {
            note = editable
                    ? "Was " + now.name() + (now.email().isEmpty() ? ", without an address." : ", " + now.email() + ".")
                    : "Name and address stay, since the account has rights outside your courses. An administrator can change them.";
        }
        boolean same = present != null
                && after.equals(now)
                && entry.identity().over(present.getIdentity()).equals(present.getIdentity());
        return new RosterChange(
                entry, present == null ? Kind.ADDED : same ? Kind.UNCHANGED : Kind.UPDATED, after, note, doubtful);
    }

    private void claimAddresses(Profile profile) {
        profile.addresses().forEach(address -> byAddress.putIfAbsent(address, profile));
    }
}
