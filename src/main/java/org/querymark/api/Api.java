package org.querymark.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The root of the REST API. */
@ApplicationPath(Api.ROOT)
public class Api extends Application {
    static final String ROOT = "/api/v1";
}
