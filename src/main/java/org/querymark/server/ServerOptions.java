package org.querymark.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/**
 * How a server is to run.
 *
 * @param data the folder for everything that it writes
 * @param host the address to listen on
 * @param demo whether it has the demo course and its logins
 */
public record ServerOptions(Path data, String host, int port, boolean demo) {
    public ServerOptions {
        data = data.toAbsolutePath().normalize();
    }

    /** Where a browser on this machine finds the server. */
    public URI address() {
        boolean local = List.of("0.0.0.0", "::", "127.0.0.1").contains(host);
        return URI.create(
                "http://" + (local ? "localhost" : host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }
}
