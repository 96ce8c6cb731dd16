package org.querymark.web.monitoring;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.querymark.course.vitals.Vitals;

/** Tells whether this node should get requests. Without the sandbox it still should: it can take submissions. */
@WebServlet("/health")
public class HealthServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    private Vitals vitals;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Vitals.Reading reading = vitals.read();
        boolean records = reading.recordsAnswer();
        boolean sandbox = reading.sandboxAnswers();
        response.setStatus(records ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setContentType("application/json");
        response.setHeader("Cache-Control", "no-store");
        response.getWriter()
                .printf(
                        "{\"status\":\"%s\",\"records\":\"%s\",\"sandbox\":\"%s\"}%n",
                        records && !sandbox ? "degraded" : word(records), word(records), word(sandbox));
    }

    private static String word(boolean answers) {
        return answers ? "up" : "down";
    }
}
