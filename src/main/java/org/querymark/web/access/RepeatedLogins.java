package org.querymark.web.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.querymark.course.Json;
import org.querymark.course.Secrets;

/**
 * A form that logs someone in ends the session that it came with. If it is sent twice, the browser drops the first
 * answer and the second request finds the work done and its session gone. So the second gets the answer of the first.
 */
@ApplicationScoped
class RepeatedLogins {
    private static final Duration MEMORY = Duration.ofSeconds(30);

    /** The rest of a request. */
    interface Handling {
        void run() throws IOException;
    }

    private record Redirect(String location, List<String> cookies) {}

    /** By a digest of the whole form. It holds the password, so only the sender of the first can repeat it. */
    private final Cache<String, CompletableFuture<Optional<Redirect>>> answers =
            Caffeine.newBuilder().expireAfterWrite(MEMORY).maximumSize(10_000).build();

    static boolean concerns(HttpServletRequest request) {
        return request.getMethod().equals("POST")
                && (Area.of(request) == Area.OPEN_PAGES
                        || request.getServletPath().equals("/account"))
                && !Failures.isAjax(request)
                && BodyLimit.isSmall(request);
    }

    void handle(HttpServletRequest request, HttpServletResponse response, Handling handling) throws IOException {
        String key = Secrets.digest(request.getRequestedSessionId()
                + request.getRequestURI()
                + Json.write(new TreeMap<>(request.getParameterMap())));
        CompletableFuture<Optional<Redirect>> mine = new CompletableFuture<>();
        CompletableFuture<Optional<Redirect>> first = answers.asMap().putIfAbsent(key, mine);
        Optional<Redirect> earlier = first == null ? Optional.empty() : first.join();
        if (earlier.isPresent()) {
            earlier.get().cookies().forEach(cookie -> response.addHeader("Set-Cookie", cookie));
            response.sendRedirect(earlier.get().location());
            return;
        }
        try {
            handling.run();
            if (LoginSession.hasBegun(request)) {
                mine.complete(Optional.ofNullable(response.getHeader("Location"))
                        .map(location -> new Redirect(location, List.copyOf(response.getHeaders("Set-Cookie")))));
            }
        } finally {
            if (mine.complete(Optional.empty())) {
                answers.asMap().remove(key, mine);
            }
        }
    }
}
