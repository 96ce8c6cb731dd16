package org.querymark.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How a server is to run.
 *
 * @param data the folder for everything that it writes
 * @param host the address to listen on
 * @param demo whether it has the demo course and its logins
 * @param environment the variables that name external databases and options for WildFly, and that the application reads
 */
public record ServerOptions(Path data, String host, int port, boolean demo, Map<String, String> environment) {
    public ServerOptions {
        data = data.toAbsolutePath().normalize();
        environment = Map.copyOf(environment);
    }

    /** Where a browser on this machine finds the server. */
    public URI address() {
        boolean local = List.of("0.0.0.0", "::", "127.0.0.1").contains(host);
        return URI.create(
                "http://" + (local ? "localhost" : host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }
}
