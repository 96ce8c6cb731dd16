package org.querymark.testing.lms;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.querymark.course.Json;

/** A small web server at 127.0.0.1, which to a browser is another site than localhost. */
public final class TestSite implements AutoCloseable {
    public record Request(URI address, String bearer, String type, String body) {
        /** From the query or from a form. */
        public String parameter(String name) {
            String encoded = type.contains("x-www-form-urlencoded") ? body : address.getRawQuery();
            return URLUtils.parseParameters(encoded)
                    .getOrDefault(name, List.of(""))
                    .get(0);
        }

        public JsonNode json() {
            return Json.read(body, JsonNode.class);
        }
    }

    public record Reply(int status, Map<String, String> headers, String body) {
        public static Reply json(int status, Object value) {
            return new Reply(status, Map.of("Content-Type", "application/json"), Json.write(value));
        }

        static Reply page(String html) {
            return new Reply(200, Map.of("Content-Type", "text/html;charset=UTF-8"), "<!DOCTYPE html><body>" + html);
        }
    }

    public interface Handler {
        Reply answer(Request request) throws Exception;
    }

    /** The paths that were asked for. */
    public final List<String> asked = new CopyOnWriteArrayList<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    public TestSite(Handler handler) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> answer(exchange, handler));
        server.start();
    }

    private void answer(HttpExchange exchange, Handler handler) throws IOException {
        asked.add(exchange.getRequestURI().getPath());
        Reply reply;
        try {
            reply = handler.answer(new Request(
                    exchange.getRequestURI(),
                    header(exchange, "Authorization").replace("Bearer ", ""),
                    header(exchange, "Content-Type"),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
        } catch (Exception e) {
            reply = Reply.json(400, Map.of("error", e.toString()));
        }
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
        try (exchange) {
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static String header(HttpExchange exchange, String name) {
        return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
    }

    public URI at(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
