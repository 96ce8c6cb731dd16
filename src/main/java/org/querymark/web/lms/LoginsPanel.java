package org.querymark.web.lms;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import org.querymark.course.account.ExternalLogin;
import org.querymark.course.account.OwnLogins;
import org.querymark.course.account.SignOnSettings;
import org.querymark.course.lms.SignOns;
import org.querymark.course.remote.OpenIdProvider;
import org.querymark.web.Address;
import org.querymark.web.Notices;

/** The other servers through which one can reach one's account. */
@Named
@ViewScoped
public class LoginsPanel implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private OwnLogins own;

    @Inject
    private SignOns signOns;

    @Inject
    private SignOnSettings settings;

    private List<ExternalLogin> logins = List.of();

    @PostConstruct
    void load() {
        logins = own.list();
    }

    public void link() {
        OpenIdProvider.Attempt attempt = signOns.begin(URI.create(Address.absolute(SignOnServlet.CALLBACK)));
        new SignOnServlet.Pending(attempt, true, "/account").keepIn((HttpSession)
                FacesContext.getCurrentInstance().getExternalContext().getSession(true));
        Address.goTo(attempt.address().toString());
    }

    public void unlink(ExternalLogin login) {
        own.unlink(login.getId());
        Notices.done(login.getSource() + " no longer leads to this account.");
        load();
    }

    public boolean isLinkable() {
        return settings.isOn() && logins.stream().noneMatch(login -> login.isThroughIssuer(settings.issuer()));
    }

    public List<ExternalLogin> getLogins() {
        return logins;
    }
}
