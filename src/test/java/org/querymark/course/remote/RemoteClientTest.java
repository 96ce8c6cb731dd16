package org.querymark.course.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.testing.lms.TestSite;
import org.querymark.testing.lms.TestSite.Reply;

class RemoteClientTest {
    private static RemoteClient clientOf(TestSite site) {
        return new RemoteClient(Sites.of(Stream.of(site.at("/"))));
    }

    @Test
    void asksNoOtherSiteEvenWhenRedirected() {
        try (TestSite other = new TestSite(request -> Reply.json(200, Map.of()));
                TestSite site = new TestSite(request ->
                        new Reply(302, Map.of("Location", other.at("/").toString()), ""))) {
            assertThatThrownBy(() -> clientOf(site).get(other.at("/?secret"), "*/*", "token"))
                    .hasMessageContaining("not on a registered site")
                    .hasMessageNotContaining("secret");
            assertThatThrownBy(() -> clientOf(site).get(site.at("/"), "*/*", "token"))
                    .hasMessageContaining("302");
            assertThat(other.asked).isEmpty();
        }
    }

    @Test
    void breaksOffALongAnswer() {
        try (TestSite site = new TestSite(request -> new Reply(200, Map.of(), "x".repeat(9 << 20)))) {
            assertThatThrownBy(() -> clientOf(site).get(site.at("/"), "*/*", ""))
                    .hasMessageContaining("longer than the limit");
        }
    }

    @Test
    void givesUpOnASilentServer() {
        try (TestSite site = new TestSite(request -> {
            new CountDownLatch(1).await();
            return null;
        })) {
            RemoteClient client = new RemoteClient(Sites.of(Stream.of(site.at("/"))), Duration.ofMillis(100));
            assertThatThrownBy(() -> client.get(site.at("/"), "*/*", ""))
                    .hasMessageContaining("did not answer")
                    .isInstanceOfSatisfying(
                            ServiceException.class,
                            e -> assertThat(e.isOutage()).isTrue());
        }
    }

    @Test
    void passesOnAReasonAndAWishToBeLeftAlone() {
        try (TestSite site =
                new TestSite(request -> new Reply(429, Map.of("Retry-After", "90"), "{\"error\": \"Too\\nmany\"}"))) {
            assertThatThrownBy(() -> clientOf(site).get(site.at("/"), "*/*", ""))
                    .hasMessageEndingWith("answered 429 (Too many).")
                    .isInstanceOfSatisfying(
                            ServiceException.class,
                            e -> assertThat(e.retryAfter()).hasSeconds(90));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://LMS.example.org:443/a?b, https://lms.example.org",
        "http://localhost:8080/a, http://localhost:8080",
        "http://[::1]/, http://[::1]"
    })
    void takesTlsOrLoopback(String address, String origin) {
        assertThat(Sites.origin(Sites.address("It", address))).isEqualTo(origin);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://lms.example.org",
                "http://127.0.0.1.example.org",
                "https://a@lms.example.org",
                "file:///a",
                "lms.example.org",
                "https://a b",
                ""
            })
    void takesNoOtherAddress(String address) {
        assertThatThrownBy(() -> Sites.address("The issuer", address)).hasMessageStartingWith("The issuer");
    }
}
