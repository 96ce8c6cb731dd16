package org.querymark.web.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** The parts of the address space. Whatever is not listed needs a login. */
enum Area {
    /** Scripts, styles and icons. */
    ASSETS("/(static|webjars|jakarta\\.faces\\.resource)/.*"),
    /** For programs, which show a token of their own. A browser's session counts for nothing here. */
    PROGRAMS("/api/v1(/.*)?|/health|/metrics"),
    /** For learning platforms, whose forms come from another site. Each request proves itself, or does nothing. */
    PLATFORMS("/lti/(login|launch|jwks|register)"),
    OPEN_PAGES("/(login|setup|reset|join|sso/(login|callback)|arrive/\\w+)"),
    PAGES("(?s).*");

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern paths;

    Area(String paths) {
        this.paths = Pattern.compile(paths);
    }

    static Area of(HttpServletRequest request) {
        String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        return Arrays.stream(values())
                .filter(area -> area.paths.matcher(path).matches())
                .findFirst()
                .orElseThrow();
    }
}
