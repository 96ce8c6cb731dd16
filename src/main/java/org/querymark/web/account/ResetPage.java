package org.querymark.web.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.AccountLinks;
import org.querymark.web.Address;
import org.querymark.web.access.LoginSession;

/** Choosing a password by a link from an instructor or administrator. */
@Named
@RequestScoped
public class ResetPage {
    @Inject
    private AccountLinks links;

    private final NewPassword password = new NewPassword();

    public Account getOwner() {
        return links.owner(Address.text("token"))
                .orElseThrow(() -> RefusedException.forbidden(
                        "This link has expired or has been used. Ask whoever sent it for a new one."));
    }

    public void choose() {
        LoginSession.begin(links.choosePassword(Address.text("token"), password.confirmed()));
        Address.goTo("/dashboard");
    }

    public NewPassword getPassword() {
        return password;
    }
}
