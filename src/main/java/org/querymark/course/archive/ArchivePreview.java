package org.querymark.course.archive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Profile;
import org.querymark.course.roster.Role;

/** Whom an archive names, and which accounts here have their usernames. */
public record ArchivePreview(String title, List<Match> people) {
    public enum Kind {
        /** The account has another name or address, so someone must decide whose it is. */
        DIFFERENT,
        /** No account has the username. One is opened. */
        NEW,
        SAME
    }

    /** What becomes of someone whose username is a {@link Kind#DIFFERENT} account's. */
    public enum Decision {
        SAME_PERSON,
        /** They get an account under {@link Match#freeUsername}. */
        SOMEONE_ELSE
    }

    /**
     * One person of the archive.
     *
     * @param role null if they have left the course
     * @param accountName that of the account here; empty if there is none. Its address is not told.
     * @param freeUsername one that no account has; empty unless they are {@link Kind#DIFFERENT}
     */
    public record Match(
            Profile profile,
            @Nullable Role role,
            boolean disabled,
            Kind kind,
            String accountName,
            String freeUsername) {}

    public List<Match> of(Kind kind) {
        return people.stream().filter(match -> match.kind() == kind).toList();
    }
}
