package org.querymark.course.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.querymark.course.Json;

/** Sends requests to certain sites and no others. It follows no redirect, and bounds each answer in time and size. */
public final class RemoteClient {
    private static final Duration MAX_WAIT = Duration.ofSeconds(20);
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_QUOTED = 200;
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(MAX_WAIT)
            .build();

    /** An answer whose status says that all went well. */
    public record Answer(URI from, HttpHeaders headers, String body) {
        public JsonNode json() throws ServiceException {
            JsonNode json = objectIn(body);
            if (json.isMissingNode()) {
                throw new ServiceException("The answer of " + shown(from) + " is not a JSON object.");
            }
            return json;
        }
    }

    private final Sites sites;
    private final Duration maxWait;

    public RemoteClient(Sites sites) {
        this(sites, MAX_WAIT);
    }

    RemoteClient(Sites sites, Duration maxWait) {
        this.sites = sites;
        this.maxWait = maxWait;
    }

    /** With an empty token, the request carries none. */
    public Answer get(URI address, String type, String token) throws ServiceException {
        return send(request(address, token).header("Accept", type));
    }

    public Answer post(URI address, String type, String token, Object json) throws ServiceException {
        return send(request(address, token)
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(json))));
    }

    /** Returns an answer that has an {@code access_token}. */
    public JsonNode tokens(TokenRequest asked) throws ServiceException {
        HTTPRequest form = asked.toHTTPRequest();
        HttpRequest.Builder request = request(asked.getEndpointURI(), "")
                .header("Accept", "application/json")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form.getBody()));
        if (form.getAuthorization() != null) {
            request.header("Authorization", form.getAuthorization());
        }
        JsonNode tokens = send(request).json();
        if (!tokens.path("access_token").isTextual()) {
            throw new ServiceException(shown(asked.getEndpointURI()) + " gave no access token.");
        }
        return tokens;
    }

    private HttpRequest.Builder request(URI address, String token) throws ServiceException {
        if (!sites.include(address)) {
            throw new ServiceException(
                    shown(address)
                            + " is not on a registered site, so it was not asked. An administrator can add the site.",
                    HttpURLConnection.HTTP_FORBIDDEN,
                    Duration.ZERO);
        }
        if (!token.matches("[!-~]*")) {
            throw new ServiceException("The token for " + shown(address) + " has characters that no token has.");
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Querymark");
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private Answer send(HttpRequest.Builder builder) throws ServiceException {
        HttpRequest request = builder.build();
        HttpResponse<String> response = await(request);
        if (response.statusCode() / 100 == 2) {
            return new Answer(request.uri(), response.headers(), response.body());
        }
        Duration retryAfter = response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("[0-9]{1,5}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(Duration.ZERO);
        throw new ServiceException(
                Sites.origin(request.uri()) + " answered " + response.statusCode() + reasonIn(response.body()) + ".",
                response.statusCode(),
                retryAfter);
    }

    /** The client's own time-out would end with the headers. */
    private HttpResponse<String> await(HttpRequest request) throws ServiceException {
        String site = Sites.origin(request.uri());
        Future<HttpResponse<String>> answer = HTTP.sendAsync(request, head -> new LimitedBody(MAX_BYTES));
        try {
            return answer.get(maxWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new ServiceException(site + " did not answer within " + maxWait.toSeconds() + " seconds.", e);
        } catch (ExecutionException e) {
            String cause = e.getCause() instanceof ConnectException
                    ? "no connection could be made"
                    : ExceptionUtils.getRootCause(e).getMessage();
            throw new ServiceException(site + " could not be used: " + cause + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException("The request to " + site + " was broken off.", e);
        } finally {
            answer.cancel(true);
        }
    }

    /** Where OAuth, Canvas and Moodle put their words. A page of HTML is not quoted. */
    private static String reasonIn(String body) {
        JsonNode json = objectIn(body);
        String reason = Stream.of("/error_description", "/errors/message", "/errors/0/message", "/error", "/reason")
                .map(path -> json.at(path).asText(""))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(json.isMissingNode() && !body.contains("<") ? body : "");
        String line = StringUtils.normalizeSpace(reason.replaceAll("\\p{Cc}", " "));
        return line.isEmpty() ? "" : " (" + StringUtils.abbreviate(line, MAX_QUOTED) + ")";
    }

    private static JsonNode objectIn(String body) {
        try {
            JsonNode json = Json.read(body, JsonNode.class);
            return json.isObject() ? json : MissingNode.getInstance();
        } catch (UncheckedIOException e) {
            return MissingNode.getInstance();
        }
    }

    /** A query may hold a secret. */
    private static String shown(URI address) {
        return StringUtils.substringBefore(address.toString(), "?");
    }
}
