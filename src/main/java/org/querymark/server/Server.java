package org.querymark.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.postgres.Login;

/** The running product. It can be closed from another thread at any moment, also while it starts. */
public final class Server implements AutoCloseable {
    private static final Duration BEFORE_RESTART = Duration.ofSeconds(1);
    private static final Duration BETWEEN_FAILED_STARTS = Duration.ofSeconds(10);

    private final Installation installation;
    private final ServerOptions options;
    private final Consumer<String> news;
    private final String setupToken = Login.randomPassword();
    private final WildFlyFolder folder;
    private final Databases databases;
    private volatile @Nullable WildFly wildfly;
    private volatile boolean closed;

    /**
     * Takes the data directory and starts the databases.
     *
     * @param news is told of a wait for an external database, when WildFly dies and when it is back
     * @throws IOException with a message for the operator
     */
    public Server(Installation installation, ServerOptions options, Consumer<String> news) throws IOException {
        this.installation = installation;
        this.options = options;
        this.news = news;
        folder = new WildFlyFolder(options.data());
        try {
            WildFly.stopOrphans(folder);
            checkPort(options.host(), options.port());
            databases = new Databases(options.data(), options.environment(), news);
        } catch (IOException | RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }

    private static void checkPort(String host, int port) throws IOException {
        InetAddress address;
        try {
            address = InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new IOException("The host " + host + " is not known.", unknown);
        }
        if (!address.isAnyLocalAddress()
                && !address.isLoopbackAddress()
                && NetworkInterface.getByInetAddress(address) == null) {
            throw new IOException(host + " is not an address of this machine.");
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        } catch (IOException refusal) {
            String cause = String.valueOf(refusal.getMessage()).contains("ermission")
                    ? " may only be used by root."
                    : " is taken by another program.";
            throw new IOException("Port " + port + cause + " Choose another with --port.", refusal);
        }
    }

    /** Starts WildFly and returns when the application answers. From then on it is started again if it dies. */
    public void start() throws IOException {
        launch().awaitDeployment();
        Thread supervisor = new Thread(this::supervise, "wildfly-supervisor");
        supervisor.setDaemon(true);
        supervisor.start();
    }

    private synchronized WildFly launch() throws IOException {
        if (closed) {
            throw new IOException("The server has been stopped.");
        }
        Map<String, String> environment = new HashMap<>(options.environment());
        environment.putAll(databases.environment());
        environment.put("QUERYMARK_DEMO", String.valueOf(options.demo()));
        environment.put("QUERYMARK_SETUP_TOKEN", setupToken);
        WildFly launched = new WildFly(installation, folder, options, environment);
        wildfly = launched;
        return launched;
    }

    private void supervise() {
        for (Duration wait = BEFORE_RESTART; !closed; ) {
            process().onExit().join();
            try {
                WildFly.pause(wait);
                if (!closed) {
                    news.accept("WildFly has stopped; starting it again.");
                    launch().awaitDeployment();
                    news.accept("Querymark is running again.");
                }
                wait = BEFORE_RESTART;
            } catch (IOException failure) {
                news.accept(String.valueOf(failure.getMessage()));
                wait = BETWEEN_FAILED_STARTS;
            }
        }
    }

    /** WildFly's latest process. */
    public ProcessHandle process() {
        return Objects.requireNonNull(wildfly, "not started").process();
    }

    public Login records() {
        return databases.records();
    }

    /** The link that creates the administrator, as long as there is none. */
    public Optional<URI> setupLink() throws IOException {
        URI link = options.address().resolve("/setup?token=" + setupToken);
        HttpURLConnection request = (HttpURLConnection) link.toURL().openConnection(Proxy.NO_PROXY);
        try {
            return request.getResponseCode() == HttpURLConnection.HTTP_OK ? Optional.of(link) : Optional.empty();
        } finally {
            request.disconnect();
        }
    }

    public boolean isClosed() {
        return closed;
    }

    /** Stops WildFly first, so that it can finish its transactions. */
    @Override
    public synchronized void close() {
        closed = true;
        try (folder;
                databases) {
            WildFly running = wildfly;
            if (running != null) {
                running.stop();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
