package org.querymark.web.lms;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.querymark.course.RefusedException;
import org.querymark.web.access.Failures;

/** A way in from another server. Whatever it refuses gets a line in the log, and a page that can be read in a frame. */
abstract class EntranceServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(EntranceServlet.class.getName());

    /** The route is the method and the path, as in {@code POST /lti/launch}. */
    abstract void answer(String route, Visit visit) throws IOException;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Visit visit = new Visit(request, response);
        String route = request.getMethod() + " " + request.getRequestURI();
        try {
            answer(route, visit);
        } catch (RuntimeException failure) {
            RefusedException refusal = Failures.refusal(failure).orElse(null);
            if (refusal == null) {
                LOG.log(Level.SEVERE, "Failed to answer " + route, failure);
                refuse(visit, 500, "The fault is the server’s, and is in its log. Please try again in a moment.");
            } else {
                String reason = String.valueOf(refusal.getMessage()).replaceAll("\\p{Cc}", " ");
                LOG.warning("Refused " + route + " from " + request.getRemoteAddr() + ": " + reason);
                refuse(visit, Failures.statusOf(refusal.reason()), reason);
            }
        }
    }

    private static void refuse(Visit visit, int status, String reason) throws IOException {
        visit.response().setStatus(status);
        visit.show(PlainPage.inAnyFrame("refused", Map.of("reason", reason)));
    }
}
