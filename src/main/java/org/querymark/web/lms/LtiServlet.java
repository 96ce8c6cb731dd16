package org.querymark.web.lms;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.lms.Arrivals;
import org.querymark.course.lms.Launches;
import org.querymark.course.lms.Platform;
import org.querymark.course.lms.Platforms;
import org.querymark.course.lti.Handshake;
import org.querymark.course.lti.LoginRequest;
import org.querymark.course.remote.IdTokens;

/** The four addresses that a platform knows. */
@WebServlet({"/lti/login", "/lti/launch", "/lti/jwks", "/lti/register"})
public class LtiServlet extends EntranceServlet {
    private static final long serialVersionUID = 1L;

    /** Each launch has a cookie of its own, so that several can be under way. */
    private static final String COOKIE = "querymark-launch-";

    @Inject
    private Launches launches;

    @Inject
    private Arrivals arrivals;

    @Inject
    private Platforms platforms;

    @Override
    void answer(String route, Visit visit) throws IOException {
        switch (route) {
            case "GET /lti/login", "POST /lti/login" -> logIn(visit);
            case "POST /lti/launch" -> launch(visit);
            case "GET /lti/jwks", "HEAD /lti/jwks" -> {
                visit.response().setContentType("application/json");
                visit.response().getWriter().write(platforms.keySet());
            }
            case "GET /lti/register" -> register(visit);
            default ->
                throw RefusedException.invalid(
                        "This address is for a learning platform. Open Querymark from your course there.");
        }
    }

    /** The browser comes here twice: a platform gives a launch only once, so it is asked when the cookie has held. */
    private void logIn(Visit visit) throws IOException {
        LoginRequest request = LoginRequest.of(visit::parameter);
        Handshake handshake = handshakeOf(visit).orElseGet(Handshake::fresh);
        URI platform = launches.begin(visit.tool(), request, handshake);
        if (visit.parameter("state").isEmpty()) {
            setCookie(visit, handshake, IdTokens.MAX_AGE.toSeconds());
            visit.goTo(again(request) + "&state=" + handshake.state());
        } else if (handshakeOf(visit).isPresent()) {
            visit.goTo(platform);
        } else {
            visit.show(PlainPage.inAnyFrame("window", Map.of("address", again(request))));
        }
    }

    private static String again(LoginRequest request) {
        Map<String, List<String>> parameters = new TreeMap<>();
        request.parameters().forEach((name, value) -> parameters.put(name, List.of(value)));
        return "/lti/login?" + URLUtils.serializeParameters(parameters);
    }

    private void launch(Visit visit) throws IOException {
        if (!visit.parameter("error").isEmpty()) {
            throw RefusedException.forbidden("The platform gave no launch. It says: "
                    + StringUtils.abbreviate(
                            visit.parameter("error") + " " + visit.parameter("error_description"), Input.LINE));
        }
        Handshake handshake = handshakeOf(visit)
                .orElseThrow(
                        () -> RefusedException.forbidden(
                                "The launch's state is not one that this browser was given, or it has been used. Open the link in your course again."));
        setCookie(visit, handshake, 0);
        String ticket = launches.accept(visit.parameter("id_token"), handshake);
        visit.show(arrivals.advance(ticket), ticket);
    }

    private void register(Visit visit) throws IOException {
        Platform platform = platforms.register(
                visit.tool(),
                visit.parameter("invitation"),
                visit.parameter("openid_configuration"),
                visit.parameter("registration_token"));
        visit.show(PlainPage.inAnyFrame("registered", Map.of("platform", platform.getName())));
    }

    private static Optional<Handshake> handshakeOf(Visit visit) {
        String state = visit.parameter("state");
        return visit.cookie(COOKIE + state)
                .map(Handshake::new)
                .filter(found -> found.state().equals(state));
    }

    /** Only a partitioned cookie reaches a frame when third-party cookies are blocked. */
    private static void setCookie(Visit visit, Handshake handshake, long seconds) {
        visit.response()
                .addHeader(
                        "Set-Cookie",
                        COOKIE + handshake.state() + "=" + handshake.secret() + "; Max-Age=" + seconds
                                + "; Path=/lti; HttpOnly; Secure; SameSite=None; Partitioned");
    }
}
