package org.querymark.course.lms;

import jakarta.persistence.Entity;
import java.net.URI;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;
import org.querymark.course.RefusedException;
import org.querymark.course.account.ExternalPerson;
import org.querymark.course.lti.Registration;
import org.querymark.course.remote.Person;

/** A learning platform that an administrator has registered. */
@Entity
public class Platform extends Editable {
    private String name;
    private String issuer;
    private String clientId;
    private String deployments;
    private String loginEndpoint;
    private String tokenEndpoint;
    private String keySet;
    private String otherSites;
    private boolean disabled;
    private @Nullable String refusedDeployment;

    protected Platform() {}

    Platform(Registration registration) {
        change(registration, false);
    }

    final void change(Registration registration, boolean disabled) {
        name = registration.name();
        issuer = registration.issuer();
        clientId = registration.clientId();
        deployments = String.join("\n", registration.deployments());
        loginEndpoint = registration.loginEndpoint().toString();
        tokenEndpoint = registration.tokenEndpoint().toString();
        keySet = registration.keySet().toString();
        otherSites = registration.otherSites().stream().map(URI::toString).collect(Collectors.joining("\n"));
        this.disabled = disabled;
        if (refusedDeployment != null && registration.deployments().contains(refusedDeployment)) {
            refusedDeployment = null;
        }
    }

    void requireEnabled() {
        if (disabled) {
            throw RefusedException.forbidden("Querymark's administrator has switched " + name + " off.");
        }
    }

    ExternalPerson vouchesFor(Person person) {
        return new ExternalPerson(getId(), null, name, person);
    }

    public Registration getRegistration() {
        return new Registration(
                name,
                issuer,
                clientId,
                deployments.lines().toList(),
                URI.create(loginEndpoint),
                URI.create(tokenEndpoint),
                URI.create(keySet),
                otherSites.lines().map(URI::create).toList());
    }

    public String getName() {
        return name;
    }

    public boolean isDisabled() {
        return disabled;
    }

    /** That of the latest launch that was signed by the platform, but came from a deployment that is not registered. */
    public @Nullable String getRefusedDeployment() {
        return refusedDeployment;
    }
}
