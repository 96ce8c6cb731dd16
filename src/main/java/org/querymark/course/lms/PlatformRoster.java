package org.querymark.course.lms;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;
import org.querymark.course.lti.Member;
import org.querymark.course.roster.Role;

/**
 * What enrolling the members of a platform's course would do.
 *
 * @param absent the names of the course's members whom the platform does not list as active; they stay enrolled
 */
public record PlatformRoster(long linkedCourseId, List<Line> lines, List<String> absent, Instant fetchedAt) {
    /** What happens to one member. */
    public enum Change {
        NEW("New", ""),
        ROLE("New role", ""),
        BACK("Enrolled again", "Was removed from the course here."),
        /** Nobody has used that account, so the instructor may say that it is theirs. */
        MATCH("Same address", "On the class list as"),
        UNCHANGED("Unchanged", ""),
        HAS_ACCOUNT(Change.LEFT_OUT, "May have an account, and is asked at their first launch."),
        CLASH(Change.LEFT_OUT, "Someone else in the course has their account’s address."),
        DISABLED(Change.LEFT_OUT, "Their account is disabled."),
        NO_ROLE(Change.LEFT_OUT, "Not an active student or teacher.");

        private static final String LEFT_OUT = "Left out";

        private final String label;
        private final String reason;

        Change(String label, String reason) {
            this.label = label;
            this.reason = reason;
        }

        public String getLabel() {
            return label;
        }

        public String getReason() {
            return reason;
        }

        public boolean isEnrolled() {
            return !label.equals(LEFT_OUT);
        }
    }

    /**
     * One member.
     *
     * @param role the one that they will have here
     * @param account theirs, or the one that matches
     */
    public record Line(
            Member member,
            Change change,
            @Nullable Role role,
            @Nullable Account account) {}

    public PlatformRoster {
        lines = List.copyOf(lines);
        absent = List.copyOf(absent);
    }

    public long added() {
        return count(Change.NEW) + count(Change.BACK);
    }

    public long changed() {
        return count(Change.ROLE);
    }

    public long matching() {
        return count(Change.MATCH);
    }

    public long unchanged() {
        return count(Change.UNCHANGED);
    }

    public long leftOut() {
        return lines.stream().filter(line -> !line.change().isEnrolled()).count();
    }

    private long count(Change change) {
        return lines.stream().filter(line -> line.change() == change).count();
    }
}
