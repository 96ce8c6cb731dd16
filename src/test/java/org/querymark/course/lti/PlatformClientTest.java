package org.querymark.course.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.querymark.course.Json;
import org.querymark.course.remote.ServiceException;
import org.querymark.course.roster.Role;
import org.querymark.testing.lms.TestPlatform;
import org.querymark.testing.lms.TestPlatform.Kind;
import org.querymark.testing.lms.TestSite;
import org.querymark.testing.lms.TestSite.Reply;

class PlatformClientTest {
    private static final SigningKey KEY = SigningKey.generate();
    private static final Tool TOOL = new Tool(URI.create("https://sql.example.org/"));

    private static PlatformClient clientOf(TestPlatform platform) {
        platform.knowTool(TOOL.login(), TOOL.launch().toString(), () -> SigningKey.publicSet(List.of(KEY)));
        return new PlatformClient(platform.registration(), () -> KEY);
    }

    @ParameterizedTest
    @EnumSource
    void readsEveryPageOfTheRoster(Kind kind) throws ServiceException {
        try (TestPlatform platform = new TestPlatform(kind)) {
            int count = kind == Kind.MOODLE ? 5 : 101;
            IntStream.range(0, count).forEach(i -> platform.enrol("Demo " + i, "Learner"));
            assertThat(clientOf(platform).members(platform.site.at("/members")))
                    .hasSize(count)
                    .allMatch(member -> member.role() == Role.STUDENT);
            assertThat(platform.site.asked).containsExactly("/token", "/members", "/members", "/members");
        }
    }

    @Test
    void givesUpOnARosterThatLeadsBackToItself() {
        try (TestSite site = new TestSite(request -> new Reply(
                200, Map.of("Link", "</members>; rel=\"next\""), "{\"access_token\": \"t\", \"members\": []}"))) {
            URI any = site.at("/");
            Registration registration =
                    new Registration("Loop", any.toString(), "1", List.of(), any, any, any, List.of());
            assertThatThrownBy(() -> new PlatformClient(registration, () -> KEY).members(site.at("/members")))
                    .hasMessageContaining("does not end");
        }
    }

    @Test
    void replacesATokenThatThePlatformHasForgotten() throws ServiceException {
        try (TestPlatform platform = new TestPlatform(Kind.CANVAS)) {
            TestPlatform.User student = platform.enrol("Demo", "Learner");
            TestPlatform.Link link = platform.link(1);
            PlatformClient client = clientOf(platform);
            client.send(
                    platform.lineItem(link), new Score(student.id(), BigDecimal.ZERO, BigDecimal.TEN, Instant.now()));
            platform.forgetTokens();
            client.send(platform.lineItem(link), new Score(student.id(), null, BigDecimal.TEN, Instant.now()));
            assertThat(link.grades().history(student)).containsExactly("0/10", "none");
            assertThat(link.grades().attemptsUsed()).isZero();
        }
    }

    @Test
    void followsThePlatformToANewKey() {
        try (TestPlatform platform = new TestPlatform(Kind.CANVAS)) {
            TestPlatform.User student = platform.enrol("Demo", "Learner");
            PlatformClient client = clientOf(platform);
            Handshake handshake = Handshake.fresh();
            client.verify(platform.idToken(student, platform.link(1), handshake.nonce(), claims -> {}), handshake);
            platform.rotateKey();
            Launch launch = client.verify(
                    platform.idToken(student, platform.link(7), handshake.nonce(), claims -> {}), handshake);
            assertThat(launch.link().assignmentId()).isEqualTo(7);
        }
    }

    @Test
    void registersWithNobodyWhoClaimsAnotherSitesName() {
        try (TestPlatform platform = new TestPlatform(Kind.CANVAS)) {
            assertThatThrownBy(() -> DynamicRegistration.register(
                            TOOL, platform.site.at("/configuration").toString(), ""))
                    .hasMessageContaining("which is another site");
            assertThat(platform.site.asked).containsExactly("/configuration");
        }
    }

    @Test
    void aPlatformElsewhereCannotNameThisMachine() {
        String site = "https://lms.example.org";
        assertThatThrownBy(() -> Registration.typed("LMS", site, "1", "", site, "http://localhost/token", site, ""))
                .hasMessageContaining("on this machine");
    }

    @Test
    void publishesNoPrivatePartOfAKey() {
        JsonNode key =
                Json.read(SigningKey.publicSet(List.of(KEY)), JsonNode.class).at("/keys/0");
        assertThat(key.fieldNames()).toIterable().containsExactlyInAnyOrder("kty", "use", "alg", "kid", "n", "e");
    }

    @ParameterizedTest
    @CsvSource({
        "Learner, STUDENT",
        "~membership#Learner ~institution/person#Instructor ~system/person#Administrator, STUDENT",
        "~membership#Instructor, INSTRUCTOR",
        "~membership#Instructor ~membership/Instructor#TeachingAssistant, ASSISTANT",
        "~membership#Mentor ~membership#ContentDeveloper,",
        "~institution/person#Administrator ~membership#Administrator,"
    })
    void onlyRolesInTheCourseCount(String stated, Role role) {
        String[] roles =
                stated.replace("~", "http://purl.imsglobal.org/vocab/lis/v2/").split(" ");
        assertThat(Roles.of(Json.read(Json.write(roles), JsonNode.class))).isEqualTo(role);
    }
}
