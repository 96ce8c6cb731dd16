package org.querymark.api;

import jakarta.persistence.OptimisticLockException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.vitals.Outages;

/** Answers every failure with problem details (RFC 9457). The details of a fault go only to the log. */
@Provider
public class Problems implements ExceptionMapper<Throwable> {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = Logger.getLogger(Problems.class.getName());

    record ProblemJson(String type, String title, int status, String detail) {}

    @Override
    public Response toResponse(Throwable failure) {
        RefusedException refusal = ExceptionUtils.throwableOfType(failure, RefusedException.class);
        if (refusal != null) {
            return refused(refusal);
        }
        if (ExceptionUtils.indexOfType(failure, OptimisticLockException.class) >= 0) {
            return problem(409, "Someone else changed this at the same moment. Try again.")
                    .build();
        }
        Optional<RefusedException> outage = Outages.refusal(failure);
        if (outage.isPresent()) {
            return refused(outage.get());
        }
        if (failure instanceof WebApplicationException http) {
            return problem(http.getResponse().getStatus(), detail(http))
                    .allow(allowed(http.getResponse()))
                    .build();
        }
        LOG.log(Level.SEVERE, "Failed to answer a request to the API", failure);
        return problem(500, "Querymark failed. The server's log has the cause.").build();
    }

    private static Response.ResponseBuilder problem(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
        return Response.status(status).type(MEDIA_TYPE).entity(new ProblemJson("about:blank", title, status, detail));
    }

    private static @Nullable Set<String> allowed(Response response) {
        return response.getAllowedMethods().isEmpty() ? null : response.getAllowedMethods();
    }

    private static Response refused(RefusedException refusal) {
        String detail = String.valueOf(refusal.getMessage());
        return (switch (refusal.reason()) {
                    case NOT_LOGGED_IN -> problem(401, detail).header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    case FORBIDDEN -> problem(403, detail);
                    case NOT_FOUND -> problem(404, detail);
                    case CONFLICT, UNCONFIRMED -> problem(409, detail);
                    case TOO_LARGE -> problem(413, detail);
                    case INVALID -> problem(422, detail);
                    case TOO_MANY -> problem(429, detail).header(HttpHeaders.RETRY_AFTER, 60);
                    case UNAVAILABLE ->
                        problem(503, detail).header(HttpHeaders.RETRY_AFTER, Outages.RETRY_AFTER_SECONDS);
                })
                .build();
    }

    /** The container's own messages are about its insides. */
    private static String detail(WebApplicationException failure) {
        return switch (failure.getResponse().getStatus()) {
            case 404 -> "There is no such address. " + Api.ROOT + "/openapi.json lists them.";
            case 405 -> "This address does not take that method.";
            case 406 -> "This address cannot answer in a type that the Accept header allows.";
            case 415 -> "Send the body with `Content-Type: application/json`.";
            default -> String.valueOf(failure.getMessage());
        };
    }
}
