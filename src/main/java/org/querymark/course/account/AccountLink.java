package org.querymark.course.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.querymark.course.Secrets;
import org.querymark.course.Stored;

/** A link that works once, to choose an account's password. */
@Entity
class AccountLink extends Stored {
    @SuppressWarnings("unused") // Queries read it.
    private String digest;

    @ManyToOne(optional = false)
    private Account account;

    private Instant expiresAt;

    protected AccountLink() {}

    AccountLink(String token, Account account, Instant expiresAt) {
        this.digest = Secrets.digest(token);
        this.account = account;
        this.expiresAt = expiresAt;
    }

    Account account() {
        return account;
    }

    boolean worksAt(Instant now) {
        return now.isBefore(expiresAt) && !account.isDisabled();
    }
}
