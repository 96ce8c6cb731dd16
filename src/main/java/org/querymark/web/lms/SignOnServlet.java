package org.querymark.web.lms;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.lms.Arrivals;
import org.querymark.course.lms.Progress;
import org.querymark.course.lms.SignOns;
import org.querymark.course.lms.Step;
import org.querymark.course.remote.OpenIdProvider;
import org.querymark.web.Address;
import org.querymark.web.access.LoginSession;

/** Sends a browser to the OpenID provider, and receives it back. */
@WebServlet({"/sso/login", SignOnServlet.CALLBACK})
public class SignOnServlet extends EntranceServlet {
    static final String CALLBACK = "/sso/callback";
    private static final long serialVersionUID = 1L;

    /**
     * A visit to the provider that is under way.
     *
     * @param linking whether it is to link the session's account, and not to log in
     * @param next the path at which it ends
     */
    record Pending(OpenIdProvider.Attempt attempt, boolean linking, String next) implements Serializable {
        void keepIn(HttpSession session) {
            session.setAttribute(key(attempt.state()), this);
        }

        static Pending takeFrom(HttpSession session, String state) {
            if (!(session.getAttribute(key(state)) instanceof Pending pending)) {
                throw RefusedException.forbidden(
                        "The login's state is not one that this browser was given, or it is too old. Please log in again.");
            }
            session.removeAttribute(key(state));
            return pending;
        }

        private static String key(String state) {
            return Pending.class.getName() + " " + state;
        }
    }

    @Inject
    private SignOns signOns;

    @Inject
    private Arrivals arrivals;

    @Override
    void answer(String route, Visit visit) throws IOException {
        switch (route) {
            case "GET /sso/login" -> {
                OpenIdProvider.Attempt attempt = signOns.begin(visit.site().resolve(CALLBACK));
                new Pending(attempt, false, Address.afterLogin(visit.parameter("next")))
                        .keepIn(visit.request().getSession());
                visit.goTo(attempt.address());
            }
            case "GET " + CALLBACK -> receive(visit);
            default -> throw RefusedException.notFound();
        }
    }

    private void receive(Visit visit) throws IOException {
        Pending pending = Pending.takeFrom(visit.request().getSession(), visit.parameter("state"));
        if (!visit.parameter("error").isEmpty()) {
            throw RefusedException.forbidden("The provider did not log you in. It says: "
                    + StringUtils.abbreviate(
                            visit.parameter("error") + " " + visit.parameter("error_description"), Input.LINE));
        }
        if (pending.linking()) {
            signOns.link(pending.attempt(), visit.parameter("code"));
            visit.goTo(pending.next());
            return;
        }
        String ticket = signOns.finish(pending.attempt(), visit.parameter("code"));
        Progress progress = arrivals.advance(ticket);
        if (progress.step() instanceof Step.Enter entry) {
            LoginSession.enter(visit.request(), entry.account(), null);
            visit.goTo(pending.next());
        } else {
            visit.show(progress, ticket);
        }
    }
}
