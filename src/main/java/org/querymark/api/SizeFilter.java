package org.querymark.api;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.Objects;
import org.querymark.exchange.FileLimits;

/** Refuses a body that is announced as too large, before any of it is read. */
@Provider
public class SizeFilter implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
        String length = Objects.toString(request.getHeaderString(HttpHeaders.CONTENT_LENGTH), "");
        if (length.matches("[0-9]{1,18}") && Long.parseLong(length) > FileLimits.FILE_BYTES) {
            throw Bodies.tooLarge(FileLimits.FILE_BYTES);
        }
    }
}
