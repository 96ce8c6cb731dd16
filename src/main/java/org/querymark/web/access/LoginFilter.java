package org.querymark.web.access;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.querymark.course.Consent;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.vitals.Vitals;
import org.querymark.web.Visitor;

/** Tells the EJBs whose session this is, sends everyone else to the login page, and answers for pages that fail. */
public class LoginFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private Caller caller;

    @Inject
    private Visitor visitor;

    @Inject
    private BodyLimit bodyLimit;

    @Inject
    private Consent consent;

    @Inject
    private RepeatedLogins repeatedLogins;

    @Inject
    private Vitals vitals;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Area area = Area.of(request);
        if (area == Area.PROGRAMS || (area == Area.ASSETS && BodyLimit.isSmall(request))) {
            chain.doFilter(request, response);
        } else if (RepeatedLogins.concerns(request)) {
            repeatedLogins.handle(request, response, () -> servePage(request, response, chain));
        } else {
            servePage(request, response, chain);
        }
    }

    private void servePage(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        try {
            vitals.requireRecords();
            if (request.getMethod().equals("POST") && request.getRequestURI().equals("/logout")) {
                // Not an action of a page, so that it works from one that has expired.
                LoginSession.end(request);
                response.sendRedirect("/login");
            } else if (!recognise(request) && Area.of(request) == Area.PAGES) {
                Failures.sendToLogin(request, response);
            } else if (request.getRequestURI().equals("/")) {
                response.sendRedirect("/dashboard");
            } else {
                bodyLimit.check(request);
                if (Failures.isAjax(request)) {
                    consent.askUnlessGiven(List.of(Objects.toString(request.getParameter("confirmed"), "")
                            .split(" ")));
                }
                chain.doFilter(request, response);
            }
        } catch (ServletException | RuntimeException failure) {
            Failures.send(request, response, failure);
        }
    }

    /** A login ends when its account is disabled or gets another password. */
    private boolean recognise(HttpServletRequest request) {
        LoginSession.Login login = LoginSession.of(request);
        if (login == null) {
            return false;
        }
        caller.become(login.accountId(), login.platformId());
        Optional<Account> account = caller.current()
                .filter(found ->
                        LoginSession.Login.of(found, login.platformId()).equals(login));
        if (account.isEmpty()) {
            caller.become(null);
            LoginSession.end(request);
            return false;
        }
        visitor.setAccount(account.get());
        return true;
    }
}
