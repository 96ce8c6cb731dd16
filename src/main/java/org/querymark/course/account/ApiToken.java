package org.querymark.course.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Input;
import org.querymark.course.Secrets;
import org.querymark.course.Stored;

/** A personal token for the REST API. Only its digest is kept. */
@Entity
public class ApiToken extends Stored {
    @ManyToOne(optional = false)
    private Account account;

    @SuppressWarnings("unused") // Queries read it.
    private String digest;

    private String name;
    private Instant createdAt;
    private @Nullable Instant lastUsedAt;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secret, Instant now) {
        this.account = account;
        this.name = Input.required("The token's name", name, Input.LINE);
        this.digest = Secrets.digest(secret);
        this.createdAt = now;
    }

    Account account() {
        return account;
    }

    public String getName() {
        return name;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }

    public @Nullable Instant getLastUsedAt() {
        return lastUsedAt;
    }
}
