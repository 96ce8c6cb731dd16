package org.querymark.web.monitoring;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;

/** Gives the metrics, in Prometheus's text format, to whoever shows the operator's token. */
@WebServlet("/metrics")
public class MetricsServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final String VARIABLE = "QUERYMARK_METRICS_TOKEN";

    @Inject
    private Metrics metrics;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String token = Objects.requireNonNullElse(System.getenv(VARIABLE), "");
        String shown = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        response.setHeader("Cache-Control", "no-store");
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        if (token.isBlank()) {
            response.setStatus(HttpServletResponse.SC_NOT_FOUND);
            response.getWriter().println("Metrics are off. Set " + VARIABLE + " to turn them on.");
        } else if (!MessageDigest.isEqual(bytes(shown), bytes("Bearer " + token))) {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            response.setHeader("WWW-Authenticate", "Bearer");
            response.getWriter().println("Send the value of " + VARIABLE + " as a bearer token.");
        } else {
            PrometheusTextFormatWriter.create().write(response.getOutputStream(), metrics.scrape());
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
