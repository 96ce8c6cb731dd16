package org.querymark.course.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;

/** A person who can log in, or who will once they have followed a link and chosen a password. */
@Entity
public class Account extends Editable {
    private String username;
    private String name;
    private String email;
    private @Nullable String timeZone;

    @Enumerated(EnumType.STRING)
    private Privilege privilege;

    private boolean disabled;
    private @Nullable String passwordHash;
    private @Nullable Instant passwordSetAt;
    private boolean publicPassword;
    private long loginEdition;
    private boolean everLinked;

    protected Account() {}

    Account(Profile profile, Privilege privilege) {
        this.username = profile.username();
        this.name = profile.name();
        this.email = profile.email();
        this.privilege = privilege;
    }

    void change(Profile profile, Privilege privilege, boolean disabled) {
        this.username = profile.username();
        this.name = profile.name();
        this.email = profile.email();
        this.privilege = privilege;
        if (disabled != this.disabled) {
            loginEdition++;
        }
        this.disabled = disabled;
    }

    void moveTo(@Nullable ZoneId zone) {
        timeZone = zone == null ? null : zone.getId();
    }

    void protectWith(String passwordHash, Instant now) {
        this.passwordHash = passwordHash;
        this.passwordSetAt = now;
        this.publicPassword = false;
    }

    /** Notes that anyone can know its password, until another is chosen. */
    void publishPassword() {
        publicPassword = true;
    }

    void noteLink() {
        everLinked = true;
    }

    boolean hasPublicPassword() {
        return publicPassword;
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    public String getUsername() {
        return username;
    }

    public String getName() {
        return name;
    }

    public String getEmail() {
        return email;
    }

    public Privilege getPrivilege() {
        return privilege;
    }

    public boolean isDisabled() {
        return disabled;
    }

    /** The zone in which they chose to see times, if they did. */
    public @Nullable ZoneId getTimeZone() {
        return timeZone == null ? null : ZoneId.of(timeZone);
    }

    /** A login that is older than this was made with a former password. */
    public @Nullable Instant getPasswordSetAt() {
        return passwordSetAt;
    }

    /** A login that was made at a lower one has ended. */
    public long getLoginEdition() {
        return loginEdition;
    }

    public Profile getProfile() {
        return new Profile(username, name, email);
    }

    /** Whether a password has been chosen. */
    public boolean isActivated() {
        return passwordHash != null;
    }

    /** Whether a platform or the OpenID provider leads to it, or once did. */
    public boolean isEverLinked() {
        return everLinked;
    }

    /** Whether anybody has ever had a way into it. */
    public boolean isInUse() {
        return isActivated() || everLinked;
    }

    public boolean isAdministrator() {
        return privilege == Privilege.ADMINISTRATOR;
    }

    /** Whether they may create courses. */
    public boolean isTeacher() {
        return privilege != Privilege.MEMBER;
    }
}
