package org.querymark.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Setup;
import org.querymark.web.Address;
import org.querymark.web.access.LoginSession;

/** Creates the first administrator, for whoever holds the link that the server printed. */
@Named
@RequestScoped
public class SetupPage {
    @Inject
    private Setup setup;

    private final ProfileForm profile = new ProfileForm();
    private final NewPassword password = new NewPassword();

    public void checkLink() {
        if (!setup.accepts(Address.text("token"))) {
            throw RefusedException.forbidden(
                    "This set-up link no longer works. It can be used once, and each start of the server prints a new one until there is an administrator.");
        }
    }

    public void create() {
        LoginSession.begin(setup.createAdministrator(Address.text("token"), profile.profile(), password.confirmed()));
        Address.goTo("/dashboard");
    }

    public ProfileForm getProfile() {
        return profile;
    }

    public NewPassword getPassword() {
        return password;
    }
}
