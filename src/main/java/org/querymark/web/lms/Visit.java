package org.querymark.web.lms;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.querymark.course.lms.Progress;
import org.querymark.course.lms.Step;
import org.querymark.course.lti.Tool;

/** One request to an {@link EntranceServlet}, and its answer. */
record Visit(HttpServletRequest request, HttpServletResponse response) {
    /** Empty if it is missing. */
    String parameter(String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }

    List<String> parameters(String name) {
        return List.of(Objects.requireNonNullElse(request.getParameterValues(name), new String[0]));
    }

    Optional<String> cookie(String name) {
        return Arrays.stream(Objects.requireNonNullElse(request.getCookies(), new Cookie[0]))
                .filter(cookie -> cookie.getName().equals(name))
                .map(Cookie::getValue)
                .findFirst();
    }

    /** This server, as the browser reaches it. */
    URI site() {
        return URI.create(request.getRequestURL().toString()).resolve("/");
    }

    Tool tool() {
        return new Tool(site());
    }

    void goTo(Object address) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", address.toString());
    }

    void show(PlainPage page) throws IOException {
        page.send(request, response);
    }

    /** The ticket travels only in forms, which no other site can send. In an address it could be slipped to someone. */
    void show(Progress progress, String ticket) throws IOException {
        Step step = progress.step();
        show(new PlainPage(
                viewOf(step),
                Map.of("ticket", ticket, "person", progress.person(), "step", step),
                progress.frames(),
                List.of()));
    }

    private static String viewOf(Step step) {
        if (step instanceof Step.AskForAccount) {
            return "account";
        }
        if (step instanceof Step.AskForCourse) {
            return "course";
        }
        if (step instanceof Step.Choose) {
            return "choose";
        }
        return step instanceof Step.Enter ? "enter" : "wait";
    }
}
