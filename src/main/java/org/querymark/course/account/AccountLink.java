package org.querymark.course.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Secrets;
import org.querymark.course.Stored;

/** A link that works once: to choose an account's password or, without an account, to create the administrator. */
@Entity
class AccountLink extends Stored {
    @SuppressWarnings("unused") // Queries read it.
    private String digest;

    @ManyToOne
    private @Nullable Account account;

    private Instant expiresAt;

    protected AccountLink() {}

    AccountLink(String token, @Nullable Account account, Instant expiresAt) {
        this.digest = Secrets.digest(token);
        this.account = account;
        this.expiresAt = expiresAt;
    }

    @Nullable
    Account account() {
        return account;
    }

    boolean worksAt(Instant now) {
        return now.isBefore(expiresAt) && (account == null || !account.isDisabled());
    }
}
