package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Named;
import java.util.Objects;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.RefusedException;

/** How the operator has set up logging in. What is not set is empty. */
@Named
@ApplicationScoped
public class SignOnSettings {
    /** Whether there is an OpenID provider. */
    public boolean isOn() {
        return !issuer().isEmpty();
    }

    /** They cannot be switched off without a provider, since then nobody could log in. */
    public boolean isPasswordsOn() {
        return !isOn() || !variable("QUERYMARK_OIDC_ONLY").equalsIgnoreCase("true");
    }

    public void requirePasswords() {
        if (!isPasswordsOn()) {
            throw RefusedException.forbidden("This server takes no passwords. Log in with " + getName() + ".");
        }
    }

    public String getName() {
        return StringUtils.defaultIfEmpty(variable("QUERYMARK_OIDC_NAME"), "single sign-on");
    }

    public String issuer() {
        return variable("QUERYMARK_OIDC_ISSUER");
    }

    public String clientId() {
        return variable("QUERYMARK_OIDC_CLIENT_ID");
    }

    public String clientSecret() {
        return variable("QUERYMARK_OIDC_CLIENT_SECRET");
    }

    /** The claim that the operator trusts to hold a person's username. */
    public String usernameClaim() {
        return variable("QUERYMARK_OIDC_USERNAME_CLAIM");
    }

    protected String variable(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "").strip();
    }

    void warnOfMistakes(@Observes Startup start) {
        String only = variable("QUERYMARK_OIDC_ONLY");
        if (isPasswordsOn() && !only.isEmpty() && !only.equalsIgnoreCase("false")) {
            Logger.getLogger(SignOnSettings.class.getName())
                    .warning(
                            "Passwords stay on. To switch them off, QUERYMARK_OIDC_ONLY must be true, and QUERYMARK_OIDC_ISSUER set.");
        }
    }
}
