package org.querymark.web.access;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.render.ResponseStateManager;
import jakarta.persistence.OptimisticLockException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.primefaces.csp.CspException;
import org.querymark.course.RefusedException;
import org.querymark.course.vitals.Outages;

/** Turns what a page threw into a status and words for a person. A fault's details go only to the log. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());

    private Failures() {}

    /** The refusal among the causes, however the container has wrapped it. */
    public static Optional<RefusedException> refusal(Throwable failure) {
        if (ExceptionUtils.indexOfType(failure, OptimisticLockException.class) >= 0) {
            return Optional.of(new RefusedException(
                    RefusedException.Reason.CONFLICT,
                    "Someone else changed this at the same moment. Reload the page to see their change."));
        }
        return Optional.ofNullable(ExceptionUtils.throwableOfType(failure, RefusedException.class));
    }

    static void send(HttpServletRequest request, HttpServletResponse response, Throwable failure) throws IOException {
        RefusedException refusal = refusal(failure)
                .or(() -> Outages.refusal(failure))
                .or(() -> forgery(request, failure))
                .orElse(null);
        if (refusal != null && refusal.reason() == RefusedException.Reason.NOT_LOGGED_IN) {
            sendToLogin(request, response);
        } else if (refusal != null) {
            request.setAttribute("explanation", refusal.getMessage());
            sendStatus(request, response, statusOf(refusal.reason()));
        } else if (ExceptionUtils.indexOfType(failure, ViewExpiredException.class) >= 0) {
            sendStatus(request, response, HttpServletResponse.SC_GONE);
        } else {
            LOG.log(Level.SEVERE, "Failed to answer " + request.getRequestURI(), failure);
            sendStatus(request, response, HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        }
    }

    /** A form that lacks its page's nonce, or that claims to have no view where every page has one. */
    private static Optional<RefusedException> forgery(HttpServletRequest request, Throwable failure) {
        boolean forged = ExceptionUtils.indexOfType(failure, CspException.class) >= 0
                || (Area.of(request) == Area.PAGES
                        && "stateless".equals(request.getParameter(ResponseStateManager.VIEW_STATE_PARAM)));
        return forged
                ? Optional.of(
                        RefusedException.forbidden(
                                "This form did not come from one of Querymark's pages, so nothing was done. Open the page and try again."))
                : Optional.empty();
    }

    static void sendToLogin(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (isAjax(request)) {
            sendStatus(request, response, HttpServletResponse.SC_UNAUTHORIZED);
        } else if (request.getMethod().equals("GET") && !request.getRequestURI().equals("/")) {
            String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
            response.sendRedirect(
                    "/login?next=" + URLEncoder.encode(request.getRequestURI() + query, StandardCharsets.UTF_8));
        } else {
            response.sendRedirect("/login");
        }
    }

    /** An Ajax request gets only the status: its page stays, and says what happened. */
    private static void sendStatus(HttpServletRequest request, HttpServletResponse response, int status)
            throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.reset();
        BrowserPolicyFilter.addHeaders(request, response);
        if (status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setIntHeader("Retry-After", Outages.RETRY_AFTER_SECONDS);
        }
        if (isAjax(request)) {
            response.setStatus(status);
        } else {
            response.sendError(status);
        }
    }

    static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    public static int statusOf(RefusedException.Reason reason) {
        return switch (reason) {
            case INVALID -> 400;
            case NOT_LOGGED_IN -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT, UNCONFIRMED -> 409;
            case TOO_LARGE -> 413;
            case TOO_MANY -> 429;
            case UNAVAILABLE -> 503;
        };
    }
}
