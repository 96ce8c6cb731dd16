package org.querymark.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** Calls the API with one token, and checks each JSON response against the OpenAPI document. */
record ApiClient(int port, String token) {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    record Reply(HttpResponse<byte[]> response, JsonNode json) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The text at a JSON pointer of a response that must have succeeded. */
        String at(String pointer) {
            assertThat(status()).as(text()).isLessThan(300);
            return json.at(pointer).asText();
        }

        void isRefused(int status, String words) {
            assertThat(status()).as(text()).isEqualTo(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json.get("detail").asText()).contains(words);
        }
    }

    Reply get(String path) {
        return send("GET", path, "application/json", new byte[0]);
    }

    Reply json(String method, String path, String body) {
        return send(method, path, "application/json", body.getBytes(StandardCharsets.UTF_8));
    }

    /** With the type that curl sends unless it is told another. */
    Reply upload(String path, byte[] file) {
        return send("POST", path, "application/x-www-form-urlencoded", file);
    }

    Reply upload(String path, String file) {
        return upload(path, file.getBytes(StandardCharsets.UTF_8));
    }

    private Reply send(String method, String path, String type, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + Api.ROOT + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", type);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            if (!response.headers().firstValue("Content-Type").orElse("").contains("json")) {
                return new Reply(response, null);
            }
            JsonNode json = JsonBodies.JSON.readTree(response.body());
            new Described().check(method, path, response.statusCode(), json);
            return new Reply(response, json);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
