package dev.dashboards.app.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LogLines;
import dev.dashboards.app.support.LoopbackProvider;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Reply;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OidcTest {
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final TestServer SERVER = TestServer.start(TestDatabase.create(), PROVIDER.settings() + """
              claims: { tenant: "https://example.com/org", groups: realm.roles, attributes: { country: address.country } }
              defaultTenant: public
              groupPermissions: { "*": [Dashboards.Instances.Read], editors: [Dashboards.Instances.Manage] }
            sources: { shop: { url: "${SHOP_URL}" } }
            queries:
              Places:
                source: shop
                sql: select unnest(array['AT', 'AT', 'DE']) as country
                sharedAcrossTenants: true
                rowFilters: { Country: country }
                columns: { Country: { type: text } }
            """);

    private static final Map<String, Object> OF_ACME = Map.of("https://example.com/org", "acme");

    /** A browser that is on its way back from the provider. */
    private record Returning(Client browser, String callback) {
        Reply arrive() {
            return browser.get(callback);
        }
    }

    @BeforeEach
    void resetProvider() {
        PROVIDER.idClaims = OF_ACME;
        PROVIDER.userInfo = Map.of("sub", "ada");
        PROVIDER.userInfoStatus = 200;
    }

    private static Returning visitProvider(String next) {
        Reply start = SERVER.anonymous()
                .get("/sign-in/oidc?next=" + URLEncoder.encode(next, UTF_8))
                .expect(303);
        assertThat(start.header("Location")).contains("code_challenge_method=S256", "response_type=code");
        String callback = new Client(start.header("Location"))
                .exchange("GET", "", HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow();
        return new Returning(
                withCookieOf(start, "dashboards_attempt"),
                callback.substring(SERVER.url().length()));
    }

    private static Client withCookieOf(Reply reply, String name) {
        return SERVER.anonymous()
                .header(
                        "Cookie",
                        reply.headers().allValues("Set-Cookie").stream()
                                .filter(cookie -> cookie.startsWith(name))
                                .findFirst()
                                .orElseThrow()
                                .replaceFirst(";.*", ""));
    }

    @Test
    void claimsBecomeACallerUntilTheySignOutOnAnyServer() {
        PROVIDER.userInfo =
                Map.of("sub", "ada", "realm", Map.of("roles", List.of("editors")), "address", Map.of("country", "AT"));
        TestServer other = TestServer.start(SERVER.database(), "");

        Reply back = visitProvider("/d/sales?period=ytd").arrive().expect(303);

        assertThat(back.header("Location")).isEqualTo("/d/sales?period=ytd");
        Client ada = withCookieOf(back, "dashboards_session");
        ada.at(other)
                .get("/dashboards/me")
                .has("/tenant", "'acme'")
                .has("/canManage", "true")
                .has("/canReadCatalog", "false");
        ada.preview("Kpi", "Places", "{'kind': 'query-aggregate'}", "").has("/snapshot/value", "2");
        try (var events = new Events(ada, ada.blank("Watched") + "/stream")) {
            events.start(0);
            ada.at(other).post("/sign-out").expect(204);
            ada.get("/dashboards/me").expect(401);
            events.expectEnd("Expired");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"//evil.example.com", "/\\evil.example.com", "https://evil.example.com", "/\t/evil.example.com"})
    void itNeverLeadsToAnotherSite(String next) {
        assertThat(visitProvider(next).arrive().header("Location")).isEqualTo("/");
    }

    @Test
    void aCodeWorksOnceAndOnlyInTheBrowserThatAskedForIt() {
        Returning victim = visitProvider("/");
        Returning other = visitProvider("/");

        SERVER.anonymous().get(victim.callback()).expect(400);
        other.browser().get(victim.callback()).expect(400);
        other.browser()
                .get(other.callback().replaceFirst("code=[^&]*", "error=access_denied"))
                .expect(401);
        other.browser()
                .get(other.callback()
                        .replaceFirst(".*&", visitProvider("/").callback().replaceFirst("&.*", "&")))
                .expect(401);
        victim.arrive().expect(303);
        victim.arrive().expect(401);
    }

    @ParameterizedTest
    @CsvSource({
        "nonce, replayed, 401, nonce",
        "aud, billing, 401, audience",
        "iss, https://other.example.com, 401, issuer",
        "sub, not the user info's, 401, someone else's",
        "https://example.com/org, '', 403, https://example.com/org",
        "lockedFilters, unreadable, 403, lockedFilters"
    })
    void aFaultyIdTokenSignsNobodyIn(String claim, String value, int status, String cause) {
        Map<String, Object> claims = new HashMap<>(OF_ACME);
        claims.put(claim, value);
        PROVIDER.idClaims = claims;

        assertSignInFails(status, cause);
    }

    private static void assertSignInFails(int status, String cause) {
        assertThat(LogLines.ofAuthentication(() -> assertThat(visitProvider("/")
                                .arrive()
                                .expect(status)
                                .headers()
                                .allValues("Set-Cookie"))
                        .noneMatch(cookie -> cookie.startsWith("dashboards_session"))))
                .anySatisfy(
                        line -> assertThat(line).startsWith("A sign-in failed").contains(cause));
    }

    @Test
    void anExpiredIdTokenSignsNobodyIn() {
        PROVIDER.idClaims = Map.of("exp", 1);

        assertSignInFails(401, "Expired");
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void theIdTokenIsEnoughIfTheUserInfoIsRefused(int status) {
        PROVIDER.userInfoStatus = status;

        assertThat(LogLines.ofAuthentication(
                        () -> signIn().get("/dashboards/me").has("/tenant", "'acme'")))
                .anyMatch(line -> line.contains("refused the user info") && line.contains("was " + status));
    }

    @Test
    void aTenantThatMayBeInTheRefusedUserInfoIsNotTheDefault() {
        PROVIDER.idClaims = Map.of();
        signIn().get("/dashboards/me").has("/tenant", "'public'");

        PROVIDER.userInfoStatus = 403;
        assertSignInFails(403, "The claim 'https://example.com/org' is missing");
    }

    @Test
    void userInfoThatIsAwayForAMomentIsNotSkipped() {
        PROVIDER.userInfoStatus = 503;

        assertSignInFails(502, "status 503");
    }

    @Test
    void anObjectInTheIdTokenDoesNotHideTheRestOfItInTheUserInfo() {
        PROVIDER.idClaims = Map.of("https://example", Map.of("com/plan", "gold"));
        PROVIDER.userInfo = Map.of("sub", "ada", "https://example", Map.of("com/org", 42));

        signIn().get("/dashboards/me").has("/tenant", "'42'");
    }

    private static Client signIn() {
        return withCookieOf(visitProvider("/").arrive().expect(303), "dashboards_session");
    }

    @Test
    void theIssuersJwtsAreMappedAlike() {
        SERVER.anonymous()
                .header("Authorization", "Bearer " + PROVIDER.sign(OF_ACME))
                .get("/dashboards/me")
                .has("/tenant", "'acme'")
                .has("/canList", "true")
                .has("/canManage", "false");
        SERVER.newTenant().get("/dashboards").expect(200);
        SERVER.newTenant().claim("aud", "billing").get("/dashboards").expect(401);
    }

    @Test
    void aProviderThatIsAwayStopsNeitherTheStartNorOtherSignIns() {
        TestServer server = TestServer.start(
                SERVER.database(),
                PROVIDER.settings().replace(PROVIDER.url(), "http://127.0.0.1:" + Scratch.freePort()));

        server.anonymous().get("/sign-in/oidc").expect(502);
        server.anonymous()
                .header("Authorization", "Bearer " + PROVIDER.sign(OF_ACME))
                .get("/dashboards")
                .expect(401);
        server.newTenant().get("/dashboards").expect(200);
    }
}
