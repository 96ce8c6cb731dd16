package org.querymark.course.lms;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;
import org.querymark.course.roster.Role;

/** The role that a platform last stated for someone in a linked course. */
@Entity
class LinkedMember extends Stored {
    @SuppressWarnings("unused") // Queries read it.
    private long linkedCourseId;

    private long accountId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private Instant statedAt;

    protected LinkedMember() {}

    LinkedMember(long linkedCourseId, long accountId, Role role, Instant statedAt) {
        this.linkedCourseId = linkedCourseId;
        this.accountId = accountId;
        this.role = role;
        this.statedAt = statedAt;
    }

    /**
     * The role that someone has here once the platform has stated one. Only a change there is followed, so that what
     * an instructor has set here lasts: Moodle, for one, knows no assistants.
     */
    static Role roleAfter(@Nullable LinkedMember known, @Nullable Role here, Role stated, Instant at) {
        if (here == null) {
            return stated;
        }
        if (known == null) {
            return here.compareTo(stated) > 0 ? here : stated;
        }
        return known.role == stated || at.isBefore(known.statedAt) ? here : stated;
    }

    void follow(Role stated, Instant at) {
        if (at.isAfter(statedAt)) {
            role = stated;
            statedAt = at;
        }
    }

    long accountId() {
        return accountId;
    }
}
