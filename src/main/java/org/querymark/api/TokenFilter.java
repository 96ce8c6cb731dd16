package org.querymark.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Logins;
import org.querymark.course.vitals.Vitals;

/** Makes the owner of the request's token the caller. From there on, the beans check the same rights as for a page. */
@Provider
@ApplicationScoped
public class TokenFilter implements ContainerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    @Inject
    private Logins logins;

    @Inject
    private Caller caller;

    @Inject
    private Vitals vitals;

    @Context
    private ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) {
        if (resource.getResourceClass() == DescriptionResource.class) {
            return;
        }
        Matcher bearer = BEARER.matcher(Objects.toString(request.getHeaderString(HttpHeaders.AUTHORIZATION), ""));
        if (!bearer.matches()) {
            throw new RefusedException(
                    RefusedException.Reason.NOT_LOGGED_IN,
                    "Send a personal token in the header `Authorization: Bearer TOKEN`. Make one at /tokens.");
        }
        vitals.requireRecords();
        caller.become(logins.byToken(bearer.group(1)).getId());
    }
}
