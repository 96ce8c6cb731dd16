package org.querymark.web.access;

import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.account.Account;

/** What a browser's session holds of a login. */
public final class LoginSession {
    private static final String KEY = LoginSession.class.getName();

    /** Longer than an exam. */
    private static final Duration IDLE_TIME = Duration.ofHours(4);

    /**
     * The password's time is in milliseconds, because the database rounds finer ones.
     *
     * @param platformId the learning platform that gave the login, if one did
     */
    record Login(
            long accountId,
            long passwordSetAt,
            long edition,
            @Nullable Long platformId) implements Serializable {
        static Login of(Account account, @Nullable Long platformId) {
            Instant setAt = account.getPasswordSetAt();
            return new Login(
                    account.getId(), setAt == null ? 0 : setAt.toEpochMilli(), account.getLoginEdition(), platformId);
        }
    }

    private LoginSession() {}

    /** Starts a new session, so that neither an id known beforehand nor the last person's pages carry over. */
    public static void begin(Account account) {
        begin(request(), Login.of(account, null));
    }

    /** For someone whom another server vouches for. A login of theirs that reaches as far is kept, with its open pages. */
    public static void enter(HttpServletRequest request, Account account, @Nullable Long platformId) {
        Login present = of(request);
        Login given = Login.of(account, platformId);
        if (!given.equals(present) && !Login.of(account, null).equals(present)) {
            begin(request, given);
        }
    }

    /** Ends a login that a platform gave. */
    public static void endUnlessDirect(HttpServletRequest request) {
        Login present = of(request);
        if (present != null && present.platformId() != null) {
            end(request);
        }
    }

    private static void begin(HttpServletRequest request, Login login) {
        end(request);
        HttpSession session = request.getSession();
        session.setAttribute(KEY, login);
        request.setAttribute(KEY, true);
        session.setMaxInactiveInterval((int) IDLE_TIME.toSeconds());
    }

    /** Whether this request has logged someone in. */
    static boolean hasBegun(HttpServletRequest request) {
        return request.getAttribute(KEY) != null;
    }

    static void end(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }

    static @Nullable Login of(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session == null ? null : (Login) session.getAttribute(KEY);
    }

    private static HttpServletRequest request() {
        return (HttpServletRequest)
                FacesContext.getCurrentInstance().getExternalContext().getRequest();
    }
}
