package org.querymark.web.lms;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.querymark.course.Input;
import org.querymark.course.RefusedException;
import org.querymark.course.lms.Arrivals;
import org.querymark.course.lms.Progress;
import org.querymark.course.lms.Step;
import org.querymark.course.remote.Sites;
import org.querymark.web.Address;
import org.querymark.web.access.LoginSession;

/** Takes the answers of someone who has been vouched for, and shows them their next step. */
@WebServlet("/arrive/*")
public class ArrivalServlet extends EntranceServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    private Arrivals arrivals;

    @Override
    void answer(String route, Visit visit) throws IOException {
        String ticket = visit.parameter("ticket");
        switch (route) {
            case "POST /arrive/next" -> showNext(visit, ticket);
            case "POST /arrive/account" -> {
                arrivals.openAccount(ticket);
                showNext(visit, ticket);
            }
            case "POST /arrive/course" -> {
                arrivals.makeCourse(ticket, Input.zone(visit.parameter("zone")));
                showNext(visit, ticket);
            }
            case "POST /arrive/choose" -> choose(visit, ticket);
            case "POST /arrive/enter" -> enter(visit, ticket);
            case "POST /arrive/link" -> link(visit, ticket);
            default ->
                throw RefusedException.invalid(
                        "This page cannot be opened by itself. Go back to where you came from, and open Querymark again.");
        }
    }

    private void showNext(Visit visit, String ticket) throws IOException {
        visit.show(arrivals.advance(ticket), ticket);
    }

    private void choose(Visit visit, String ticket) throws IOException {
        List<Long> ids =
                visit.parameters("assignment").stream().map(Address::asId).toList();
        Arrivals.Chosen chosen = arrivals.choose(ticket, visit.tool(), ids);
        List<String> targets = Stream.concat(Stream.of(Sites.origin(chosen.address())), chosen.frames().stream())
                .distinct()
                .toList();
        visit.show(new PlainPage("leave", Map.of("chosen", chosen), chosen.frames(), targets));
    }

    private void enter(Visit visit, String ticket) throws IOException {
        Progress progress = arrivals.advance(ticket);
        Step.Enter entry = progress.entry().orElse(null);
        if (entry == null) {
            visit.show(progress, ticket);
        } else {
            LoginSession.enter(visit.request(), entry.account(), entry.platformId());
            visit.goTo(entry.path());
        }
    }

    /** Logging in begins a new session, so the ticket waits in a cookie. */
    private void link(Visit visit, String ticket) {
        // Refuses what is no ticket.
        arrivals.advance(ticket);
        Cookie cookie = new Cookie(LinkPage.COOKIE, ticket);
        cookie.setPath(LinkPage.PATH);
        cookie.setHttpOnly(true);
        visit.response().addCookie(cookie);
        LoginSession.endUnlessDirect(visit.request());
        visit.goTo(LinkPage.PATH);
    }
}
