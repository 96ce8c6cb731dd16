package org.querymark.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.querymark.course.account.DemoMode;
import org.querymark.course.account.Logins;
import org.querymark.course.account.Setup;
import org.querymark.course.demo.DemoLogin;
import org.querymark.web.Address;
import org.querymark.web.access.LoginSession;

/** Logging in. */
@Named
@RequestScoped
public class LoginPage {
    @Inject
    private Logins logins;

    @Inject
    private Setup setup;

    @Inject
    private DemoMode demo;

    private String username = "";
    private String password = "";

    public void logIn() {
        LoginSession.begin(logins.logIn(username, password, Address.remote()));
        Address.goTo(Address.afterLogin(Address.text("next")));
    }

    public boolean isSetupNeeded() {
        return setup.isNeeded();
    }

    public List<DemoLogin> getDemoLogins() {
        return demo.isOn() ? DemoLogin.ALL : List.of();
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }
}
