package org.querymark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.querymark.course.demo.DemoLogin;
import org.querymark.server.Installation;
import org.querymark.server.Server;
import org.querymark.server.ServerOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the web application until it is interrupted. */
@Command(name = "serve", description = "Run the web application, with its databases, until Ctrl-C.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--demo",
            description = "Give a new server a demo course, and allow its logins, whose password is public.")
    boolean demo;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "The HTTP port (default: ${DEFAULT-VALUE}).")
    int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address to listen on (default: ${DEFAULT-VALUE}, for this machine alone).")
    String host;

    @Mixin
    DataOption data;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 1 || port > 65535) {
            throw new ParameterException(spec.commandLine(), "The port must be between 1 and 65535.");
        }
        PrintWriter err = spec.commandLine().getErr();
        ServerOptions options = new ServerOptions(data.folder, host, port, demo, System.getenv());
        err.println("Starting Querymark...");
        try (Server server = new Server(Installation.current(), options, err::println)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "stop"));
            serve(server, options);
            return 0;
        } catch (IOException failure) {
            err.println("querymark: " + failure.getMessage());
            return Querymark.UNUSABLE;
        }
    }

    private void serve(Server server, ServerOptions options) throws IOException, InterruptedException {
        try {
            server.start();
            announce(options, server.setupLink());
        } catch (IOException failure) {
            // After Ctrl-C, a start that breaks off is no failure.
            if (!server.isClosed()) {
                throw failure;
            }
        }
        new CountDownLatch(1).await();
    }

    private void stop(Server server) {
        if (!server.isClosed()) {
            spec.commandLine().getErr().println("Stopping Querymark...");
            server.close();
        }
    }

    private void announce(ServerOptions options, Optional<URI> setupLink) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf("%nQuerymark is running at %s%n%n", options.address());
        if (demo) {
            String columns = "  %-20s %-12s %s%n";
            out.printf(columns, "Log in as", "username", "password");
            DemoLogin.ALL.forEach(
                    login -> out.printf(columns, login.description(), login.username(), login.password()));
            out.println();
        }
        setupLink.ifPresent(
                link -> out.printf("Create the administrator at this link, which works once:%n  %s%n%n", link));
        out.printf("Its data is in %s. Ctrl-C stops it.%n", options.data());
    }
}
