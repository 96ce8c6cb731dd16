package org.querymark.web.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.querymark.course.Input;
import org.querymark.course.account.OwnAccount;
import org.querymark.web.Address;
import org.querymark.web.Notices;
import org.querymark.web.TimeZones;
import org.querymark.web.access.LoginSession;

/** One's own password and time zone. */
@Named
@RequestScoped
public class AccountPage {

    @Inject
    private OwnAccount own;

    private final NewPassword password = new NewPassword();
    private String current = "";
    private String zone = "";

    @PostConstruct
    void load() {
        zone = Objects.toString(own.get().getTimeZone(), "");
    }

    public void changePassword() {
        LoginSession.begin(own.changePassword(current, password.confirmed()));
        Notices.done(
                "Your password is changed. Every other browser has been logged out, and your API tokens are revoked.");
        Address.goTo("/account");
    }

    public void saveZone() {
        own.setTimeZone(zone.isEmpty() ? null : Input.zone(zone));
        Notices.done("Your time zone is saved.");
    }

    public List<String> getZones() {
        return TimeZones.OFFERED;
    }

    public String getCurrent() {
        return current;
    }

    public void setCurrent(String current) {
        this.current = current;
    }

    public NewPassword getPassword() {
        return password;
    }

    public String getZone() {
        return zone;
    }

    public void setZone(String zone) {
        this.zone = zone;
    }
}
