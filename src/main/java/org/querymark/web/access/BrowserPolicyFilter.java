package org.querymark.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.querymark.course.RefusedException;

/**
 * Tells browsers what they may keep, frame and run, and turns away forms that another site sent. Pages get their
 * content security policy from web.xml, since PrimeFaces adds a nonce to it.
 */
public class BrowserPolicyFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Area area = Area.of(request);
        addHeaders(request, response);
        if (area != Area.PROGRAMS && area != Area.PLATFORMS && !isReading(request) && isFromElsewhere(request)) {
            Failures.send(request, response, RefusedException.forbidden("This form was sent by another site."));
        } else {
            chain.doFilter(request, response);
        }
    }

    static void addHeaders(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        // Password links carry their token in the address.
        response.setHeader("Referrer-Policy", "same-origin");
        if (Area.of(request) != Area.ASSETS) {
            response.setHeader("Cache-Control", "no-store");
        } else if (request.getServletPath().startsWith("/static/")) {
            response.setHeader("Cache-Control", "no-cache");
        } else {
            // These have their version in the address.
            response.setHeader("Cache-Control", "max-age=2592000");
        }
    }

    private static boolean isReading(HttpServletRequest request) {
        return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }

    /** Forms behind the login also need their view's secret id. This check covers the login form itself. */
    private static boolean isFromElsewhere(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }
}
