package org.querymark.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.querymark.testing.ServerTest;
import org.querymark.testing.TestServer;

/** What operators see of a running server. */
class MonitoringIT extends ServerTest {
    private static HttpResponse<String> get(String path, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(TestServer.address().resolve(path));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    @RunAsClient
    void healthNeedsNoLogin() throws Exception {
        HttpResponse<String> health = get("/health");
        // A database that is slow to answer counts as down, and the machine may be busy.
        for (int tries = 0; tries < 20 && health.body().contains("down"); tries++) {
            Thread.sleep(1_000);
            health = get("/health");
        }

        assertThat(health.statusCode()).isEqualTo(200);
        assertThat(health.body().strip()).isEqualTo("{\"status\":\"up\",\"records\":\"up\",\"sandbox\":\"up\"}");
    }

    @Test
    @RunAsClient
    void metricsNeedTheToken() throws Exception {
        assertThat(get("/metrics").statusCode()).isEqualTo(401);
        assertThat(get("/metrics", "Authorization", "Bearer wrong").statusCode())
                .isEqualTo(401);
        assertThat(get("/metrics", "Authorization", "Bearer " + TestServer.METRICS_TOKEN)
                        .body())
                .contains("querymark_up{server=\"sandbox\"}", "querymark_jobs{state=\"waiting\"}")
                .contains("querymark_request_seconds_count{method=\"GET\",status=\"4xx\"}")
                .containsPattern("querymark_sandbox_queries_total [1-9]");
    }

    @Test
    @RunAsClient
    void forwardingHeadersCountForNothingUnlessThereIsAProxy() throws Exception {
        HttpResponse<String> response =
                get("/dashboard", "X-Forwarded-Proto", "https", "X-Forwarded-Host", "elsewhere.invalid");

        assertThat(response.headers().firstValue("Location").orElseThrow())
                .doesNotContain("https", "elsewhere")
                .contains("/login");
    }

    @Test
    @RunAsClient
    @EnabledOnOs(OS.LINUX)
    void wildFlyListensOnItsHttpPortAlone() throws IOException {
        Path process = Path.of("/proc/" + TestServer.server().process().pid());
        Set<String> open = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // A listening socket stays open.
                }
            }
        }
        List<Integer> ports = new ArrayList<>();
        for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] fields = line.strip().split("\\s+", -1);
                if (fields[3].equals("0A") && open.contains("socket:[" + fields[9] + "]")) {
                    ports.add(Integer.parseInt(fields[1].substring(fields[1].indexOf(':') + 1), 16));
                }
            }
        }

        assertThat(ports).containsExactly(TestServer.address().getPort());
    }
}
