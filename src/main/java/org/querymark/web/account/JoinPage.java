package org.querymark.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.querymark.course.roster.Joining;
import org.querymark.web.Address;
import org.querymark.web.Notices;
import org.querymark.web.access.LoginSession;

/** Enrolling with a course's join code, with or without an account. */
@Named
@RequestScoped
public class JoinPage {
    @Inject
    private Joining joining;

    private final ProfileForm profile = new ProfileForm();
    private final NewPassword password = new NewPassword();
    private String code = Address.text("code");

    public void join() {
        Notices.done("You are in " + joining.join(code).title() + ".");
        Address.goTo("/dashboard");
    }

    public void register() {
        LoginSession.begin(joining.register(code, profile.profile(), password.confirmed(), Address.remote()));
        Address.goTo("/dashboard");
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public ProfileForm getProfile() {
        return profile;
    }

    public NewPassword getPassword() {
        return password;
    }
}
