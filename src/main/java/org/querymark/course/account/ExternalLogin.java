package org.querymark.course.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Stored;

/** A way into an account through a platform or the OpenID provider. */
@Entity
public class ExternalLogin extends Stored {
    @ManyToOne(optional = false)
    private Account account;

    private @Nullable Long platformId;
    private @Nullable String issuer;
    private String subject;
    private String source;
    private String knownAs;
    private Instant linkedAt;

    protected ExternalLogin() {}

    ExternalLogin(Account account, ExternalPerson person, Instant now) {
        this.account = account;
        platformId = person.platformId();
        issuer = person.issuer();
        subject = person.person().subject();
        source = person.source();
        knownAs = person.knownAs();
        linkedAt = now;
    }

    Account account() {
        return account;
    }

    String subject() {
        return subject;
    }

    boolean hasSourceOf(ExternalPerson person) {
        return Objects.equals(platformId, person.platformId()) && Objects.equals(issuer, person.issuer());
    }

    public boolean isThroughIssuer(String issuer) {
        return issuer.equals(this.issuer);
    }

    public boolean isThroughPlatform() {
        return platformId != null;
    }

    public String getSource() {
        return source;
    }

    public String getKnownAs() {
        return knownAs;
    }

    public Instant getLinkedAt() {
        return linkedAt;
    }
}
