package org.querymark.testing.lms;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.course.Json;
import org.querymark.course.lti.Registration;
import org.querymark.testing.lms.TestSite.Reply;
import org.querymark.testing.lms.TestSite.Request;

/**
 * A learning platform with one course, which behaves as Moodle or as Canvas does. It spells out the names of LTI itself,
 * and checks what a tool sends.
 */
public final class TestPlatform implements AutoCloseable {
    public static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    private static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    private static final String CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private static final String REGISTRATION_TOKEN = "for-registering";
    private static final List<RSAKey> KEYS =
            Stream.of("first", "second").map(TestPlatform::key).toList();

    public enum Kind {
        MOODLE,
        CANVAS
    }

    /** Roles are short names, such as {@code Learner}. */
    public record User(String id, String name, String email, List<String> roles) {
        public User as(String... others) {
            return new User(id, name, email, List.of(others));
        }
    }

    /** The item is as a tool has described it. */
    public record Link(int id, JsonNode item, TestGradebook grades) {}

    /** Without a link, the tool is asked to choose one. */
    private record Opening(User user, Link link) {}

    public final List<User> members = new CopyOnWriteArrayList<>();
    public final List<Link> links = new CopyOnWriteArrayList<>();
    public final String clientId = UUID.randomUUID().toString();
    public final String deployment;
    public final TestSite site = new TestSite(this::answer);

    /** While it is set, the services answer so. */
    public volatile Reply outage;

    private final Kind kind;
    private final Map<String, Opening> openings = new ConcurrentHashMap<>();
    private final Map<String, String> scopeOfToken = new ConcurrentHashMap<>();
    private volatile RSAKey key = KEYS.get(0);
    private volatile URI login;
    private volatile String launch;
    private volatile Callable<String> toolKeys;
    private volatile JWKSet knownKeys = new JWKSet();

    public TestPlatform(Kind kind) {
        this.kind = kind;
        deployment = kind == Kind.MOODLE ? "1" : "7:8865aa05b4b79b64";
    }

    private static RSAKey key(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    /** No request goes to Canvas's issuer, which all schools share. */
    public String issuer() {
        return kind == Kind.MOODLE ? site.at("").toString() : "http://127.0.0.1/canvas";
    }

    public Registration registration() {
        return new Registration(
                kind == Kind.MOODLE ? "Moodle" : "Canvas",
                issuer(),
                clientId,
                List.of(deployment),
                site.at("/auth"),
                site.at("/token"),
                site.at("/jwks"),
                List.of());
    }

    /** As an administrator would by hand. */
    public void knowTool(URI login, String launch, Callable<String> keySet) {
        this.login = login;
        this.launch = launch;
        toolKeys = keySet;
    }

    public void knowTool(URI login, String launch, URI keySet) {
        knowTool(login, launch, () -> JWKSet.load(keySet.toURL()).toString());
    }

    public User enrol(String name, String... roles) {
        String id = UUID.randomUUID().toString();
        return enrol(new User(id, name, id + "@example.org", List.of(roles)));
    }

    public User enrol(User user) {
        members.removeIf(member -> member.id().equals(user.id()));
        members.add(user);
        return user;
    }

    /** As a deep link would make it. */
    public Link link(long assignmentId) {
        Map<String, Object> item = Map.of(
                "title", "Link", "lineItem", Map.of(), "custom", Map.of("querymark_assignment", "" + assignmentId));
        return add(Json.read(Json.write(item), JsonNode.class));
    }

    /** One that was added without choosing an assignment. */
    public Link linkToCourse() {
        return add(Json.read("{\"title\": \"Querymark\", \"custom\": {}}", JsonNode.class));
    }

    private Link add(JsonNode item) {
        Link link = new Link(links.size(), item, new TestGradebook(kind));
        links.add(link);
        return link;
    }

    public void rotateKey() {
        key = KEYS.get(1);
    }

    public void forgetTokens() {
        scopeOfToken.clear();
    }

    /** The address that launches the link in the window that opens it. */
    public String opening(User user, Link link) {
        String hint = UUID.randomUUID().toString();
        openings.put(hint, new Opening(user, link));
        return site.at("/open?hint=" + hint).toString();
    }

    /** The address of a page that shows another in a frame. */
    public String framing(String address) {
        return site.at("/frame?address=" + URLEncoder.encode(address, StandardCharsets.UTF_8))
                .toString();
    }

    /** What the platform opens when its administrator has pasted a tool's address. */
    public String registering(String toolAddress) {
        return toolAddress + "&openid_configuration=" + site.at("/configuration") + "&registration_token="
                + REGISTRATION_TOKEN;
    }

    public String idToken(User user, Link link, String nonce, Consumer<Map<String, Object>> change) {
        return signed(claims(user, link, nonce), change, key);
    }

    /** It names the platform's key, but is signed with another. */
    public String forgedToken(User user, Link link, String nonce) {
        return signed(claims(user, link, nonce), claims -> {}, KEYS.get(1 - KEYS.indexOf(key)));
    }

    private String signed(Map<String, Object> claims, Consumer<Map<String, Object>> change, RSAKey signer) {
        change.accept(claims);
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID(key.getKeyID())
                            .build(),
                    JWTClaimsSet.parse(Json.write(claims)));
            token.sign(new RSASSASigner(signer));
            return token.serialize();
        } catch (JOSEException | ParseException e) {
            throw new AssertionError(e);
        }
    }

    private Map<String, Object> claims(User user, Link link, String nonce) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                issuer(),
                "aud",
                clientId,
                "sub",
                user.id(),
                "nonce",
                nonce,
                "iat",
                now,
                "exp",
                now + 60,
                "name",
                user.name(),
                "email",
                user.email()));
        claims.put(CLAIM + "version", "1.3.0");
        claims.put(CLAIM + "deployment_id", deployment);
        claims.put(CLAIM + "roles", fullRoles(user));
        claims.put(CLAIM + "context", Map.of("id", "2", "title", "Data <b>& more"));
        claims.put(
                "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
                Map.of("context_memberships_url", site.at("/members")));
        if (link == null) {
            claims.put(CLAIM + "message_type", "LtiDeepLinkingRequest");
            claims.put(
                    DEEP_LINKING + "deep_linking_settings",
                    Map.of(
                            "accept_types",
                            List.of("ltiResourceLink"),
                            "accept_multiple",
                            kind == Kind.MOODLE,
                            "data",
                            "to be returned",
                            "deep_link_return_url",
                            site.at("/return")));
            return claims;
        }
        claims.put(CLAIM + "message_type", "LtiResourceLinkRequest");
        claims.put(
                CLAIM + "resource_link",
                Map.of("id", "link-" + link.id(), "title", link.item().get("title")));
        claims.put(CLAIM + "custom", link.item().get("custom"));
        if (link.item().has("lineItem")) {
            claims.put("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint", Map.of("lineitem", lineItem(link)));
        }
        return claims;
    }

    public URI lineItem(Link link) {
        return site.at("/items/" + link.id() + (kind == Kind.MOODLE ? "/lineitem?type_id=1" : ""));
    }

    private static List<String> fullRoles(User user) {
        return user.roles().stream()
                .map(role -> role.startsWith("http")
                        ? role
                        : "http://purl.imsglobal.org/vocab/lis/v2/membership" + (role.contains("#") ? "/" : "#") + role)
                .toList();
    }

    private Reply answer(Request request) throws Exception {
        String path = request.address().getPath();
        if (outage != null && path.matches("/token|/members|/items/.*")) {
            return outage;
        }
        return switch (path.replaceFirst("^/items/\\d+(/lineitem)?", "")) {
            case "/frame" ->
                Reply.page("<script>onmessage = event => document.title = event.data.subject</script>"
                        + "<iframe style='width: 98%; height: 700px' src=\"" + escaped(request.parameter("address"))
                        + "\"></iframe>");
            case "/open" -> open(request.parameter("hint"));
            case "/auth" -> authenticate(request);
            case "/return" -> receiveLinks(request);
            case "/jwks" -> Reply.json(200, new JWKSet(key).toJSONObject(true));
            case "/configuration" -> configuration();
            case "/register" -> register(request);
            case "/token" -> token(request);
            case "/members" ->
                hasScope(request, "lti-nrps/scope/contextmembership.readonly")
                        ? members(request)
                        : Reply.json(401, Map.of());
            case "/scores" -> hasScope(request, "lti-ags/scope/score") ? score(request) : Reply.json(401, Map.of());
            default -> new Reply(404, Map.of(), "<html>Not found</html>");
        };
    }

    private Reply open(String hint) {
        return sending(
                login,
                Map.of(
                        "iss",
                        issuer(),
                        "client_id",
                        clientId,
                        kind == Kind.MOODLE ? "lti_deployment_id" : "deployment_id",
                        deployment,
                        "target_link_uri",
                        launch,
                        "login_hint",
                        openings.get(hint).user().id(),
                        "lti_message_hint",
                        hint));
    }

    /** As in Moodle, a hint works once. */
    private Reply authenticate(Request request) {
        Opening opening = openings.remove(request.parameter("lti_message_hint"));
        Map.of(
                        "scope",
                        "openid",
                        "response_type",
                        "id_token",
                        "response_mode",
                        "form_post",
                        "prompt",
                        "none",
                        "client_id",
                        clientId,
                        "redirect_uri",
                        launch,
                        "login_hint",
                        opening.user().id())
                .forEach((name, value) -> require(request.parameter(name).equals(value), name));
        return sending(
                launch,
                Map.of(
                        "state", request.parameter("state"),
                        "id_token", idToken(opening.user(), opening.link(), request.parameter("nonce"), claims -> {})));
    }

    private static Reply sending(Object address, Map<String, String> fields) {
        return Reply.page("<form method='post' action='" + address + "'>"
                + fields.entrySet().stream()
                        .map(field -> "<input type='hidden' name='" + field.getKey() + "' value=\""
                                + escaped(field.getValue()) + "\">")
                        .collect(Collectors.joining())
                + "</form><script>document.forms[0].submit()</script>");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;");
    }

    private Reply receiveLinks(Request request) throws Exception {
        JsonNode claims = fromTool(request.parameter("JWT"), issuer());
        require(claims.path(CLAIM + "message_type").asText().equals("LtiDeepLinkingResponse"), "type");
        require(claims.path(CLAIM + "deployment_id").asText().equals(deployment), "deployment");
        require(claims.path(DEEP_LINKING + "data").asText().equals("to be returned"), "data");
        JsonNode items = claims.get(DEEP_LINKING + "content_items");
        items.forEach(this::add);
        return Reply.page("Links added: " + items.size());
    }

    /** A key that is not known makes it fetch the tool's keys again. */
    private JsonNode fromTool(String text, String audience) throws Exception {
        SignedJWT token = SignedJWT.parse(text);
        String keyId = token.getHeader().getKeyID();
        if (knownKeys.getKeyByKeyId(keyId) == null) {
            knownKeys = JWKSet.parse(toolKeys.call());
        }
        require(token.verify(new RSASSAVerifier(knownKeys.getKeyByKeyId(keyId).toRSAKey())), "signature");
        JWTClaimsSet claims = token.getJWTClaimsSet();
        require(claims.getIssuer().equals(clientId) && claims.getAudience().contains(audience), "issuer or audience");
        require(claims.getExpirationTime().toInstant().isAfter(Instant.now()), "expiry");
        return Json.read(claims.toString(), JsonNode.class);
    }

    private Reply configuration() {
        return Reply.json(
                200,
                Map.of(
                        "issuer", issuer(),
                        "authorization_endpoint", site.at("/auth"),
                        "token_endpoint", site.at("/token"),
                        "jwks_uri", site.at("/jwks"),
                        "registration_endpoint", site.at("/register"),
                        "https://purl.imsglobal.org/spec/lti-platform-configuration",
                                Map.of("product_family_code", "moodle")));
    }

    private Reply register(Request request) {
        JsonNode tool = request.json();
        require(request.bearer().equals(REGISTRATION_TOKEN), "token");
        require(tool.path(CONFIGURATION).at("/messages/0/type").asText().equals("LtiDeepLinkingRequest"), "messages");
        knowTool(
                URI.create(tool.get("initiate_login_uri").asText()),
                tool.at("/redirect_uris/0").asText(),
                URI.create(tool.get("jwks_uri").asText()));
        return Reply.json(200, Map.of("client_id", clientId, CONFIGURATION, Map.of("deployment_id", deployment)));
    }

    private Reply token(Request request) throws Exception {
        require(request.parameter("grant_type").equals("client_credentials"), "grant");
        fromTool(request.parameter("client_assertion"), site.at("/token").toString());
        String token = UUID.randomUUID().toString();
        scopeOfToken.put(token, request.parameter("scope"));
        return Reply.json(200, Map.of("access_token", token, "token_type", "Bearer", "expires_in", 3600));
    }

    private boolean hasScope(Request request, String scope) {
        return scopeOfToken.getOrDefault(request.bearer(), "").contains("https://purl.imsglobal.org/spec/" + scope);
    }

    private Reply members(Request request) {
        int size = kind == Kind.MOODLE ? 2 : 50;
        int from = Integer.parseInt("0" + request.parameter("from"));
        List<Map<String, Object>> page = members.stream()
                .skip(from)
                .limit(size)
                .map(user -> Map.<String, Object>of(
                        "status",
                        "Active",
                        "user_id",
                        user.id(),
                        "name",
                        user.name(),
                        "email",
                        user.email(),
                        "roles",
                        kind == Kind.MOODLE ? user.roles() : fullRoles(user)))
                .toList();
        String others = kind == Kind.MOODLE ? "" : "<" + site.at("/members?from=" + from) + ">; rel=\"current\",";
        String next = others + "<" + site.at("/members?from=" + (from + size)) + ">; rel=\"next\"";
        return new Reply(
                200,
                from + size < members.size() ? Map.of("Link", next) : Map.of(),
                Json.write(Map.of("members", page)));
    }

    private Reply score(Request request) {
        require(request.type().equals("application/vnd.ims.lis.v1.score+json"), "type");
        require(kind != Kind.MOODLE || request.parameter("type_id").equals("1"), "query");
        JsonNode score = request.json();
        User user = members.stream()
                .filter(each -> each.id().equals(score.get("userId").asText()))
                .findFirst()
                .orElseThrow();
        return links.get(Integer.parseInt(request.address().getPath().replaceAll("\\D", "")))
                .grades()
                .take(user, score);
    }

    private static void require(boolean right, String what) {
        if (!right) {
            throw new IllegalArgumentException("Wrong " + what);
        }
    }

    @Override
    public void close() {
        site.close();
    }
}
