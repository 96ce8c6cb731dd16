package org.querymark.drill;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sends the requests that a student's browser would, but for scripts and styles. */
final class StudentClient {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern VIEW = Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]* value=\"([^\"]*)\"");
    private static final Pattern NONCE = Pattern.compile(" nonce=\"([^\"]*)\"");
    private static final Pattern RECEIPT = Pattern.compile("Receipt.*?(\\w{4}(?:-\\w{4})+)", Pattern.DOTALL);

    /** The server's acknowledgement of an answer. */
    record Receipt(String code, boolean withVerdict) {}

    private final URI server;
    private final String username;
    private String cookie = "";
    private String path = "";
    private String page = "";

    StudentClient(URI server, String username) {
        this.server = server;
        this.username = username;
    }

    void logIn() throws IOException, InterruptedException {
        get("/login");
        HttpResponse<String> response = post(
                Map.of(
                        "login",
                        "login",
                        "login:username",
                        username,
                        "login:password",
                        Cohort.PASSWORD,
                        "login:submit",
                        "Log in"),
                false);
        if (response.statusCode() / 100 != 3) {
            throw new IOException("The login failed with status " + response.statusCode());
        }
    }

    void open(long question) throws IOException, InterruptedException {
        get("/work?question=" + question);
    }

    /** Presses Submit on the page that is open. Fails unless the reply shows a receipt. */
    Receipt submit(String sql) throws IOException, InterruptedException {
        HttpResponse<String> response = post(
                Map.of(
                        "work", "work",
                        "work:answer", sql,
                        "work:submit", "work:submit",
                        "jakarta.faces.partial.ajax", "true",
                        "jakarta.faces.source", "work:submit",
                        "jakarta.faces.partial.execute", "work:submit work:answer",
                        "jakarta.faces.partial.render", "work:buttons work:trial work:feedback work:history pills"),
                true);
        Matcher receipt = RECEIPT.matcher(response.body());
        // After a refusal the page still shows the attempt before.
        if (response.statusCode() != 200 || !receipt.find() || page.contains(receipt.group(1))) {
            throw new IOException("No receipt, with status " + response.statusCode());
        }
        return new Receipt(receipt.group(1), response.body().contains("class=\"marks\""));
    }

    /** Returns the page. */
    String get(String address) throws IOException, InterruptedException {
        HttpResponse<String> response = send(HttpRequest.newBuilder(server.resolve(address)));
        if (response.statusCode() != 200) {
            throw new IOException("Status " + response.statusCode() + " for " + address);
        }
        path = address;
        page = response.body();
        return page;
    }

    private HttpResponse<String> post(Map<String, String> own, boolean ajax) throws IOException, InterruptedException {
        Map<String, String> fields = new TreeMap<>(own);
        VIEW.matcher(page)
                .results()
                .findFirst()
                .ifPresent(view -> fields.put("jakarta.faces.ViewState", view.group(1)));
        NONCE.matcher(page).results().findFirst().ifPresent(nonce -> fields.put("primefaces.nonce", nonce.group(1)));
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return send(ajax ? request.header("Faces-Request", "partial/ajax") : request);
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = Node.HTTP.send(
                request.header("Cookie", cookie).timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
        response.headers().allValues("Set-Cookie").stream()
                .filter(header -> header.startsWith("querymark="))
                .forEach(header -> cookie = header.replaceFirst(";.*", ""));
        return response;
    }
}
