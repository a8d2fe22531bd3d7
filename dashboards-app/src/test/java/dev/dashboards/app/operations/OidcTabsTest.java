package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LoopbackProvider;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Several tabs of one browser sign in at once. */
class OidcTabsTest {
    private static final LoopbackProvider PROVIDER = new LoopbackProvider();
    private static final TestServer SERVER = TestServer.start(TestDatabase.create(), PROVIDER.settings());

    /** The browser's cookies, oldest first. */
    private final Map<String, String> cookies = new LinkedHashMap<>();

    @BeforeEach
    void resetProvider() {
        PROVIDER.idClaims = Map.of("tenant", "acme");
    }

    private Client browser() {
        return SERVER.anonymous().header("Cookie", String.join("; ", cookies.values()));
    }

    /** Returns where the reply leads. */
    private String visit(String path) {
        Reply reply = browser().get(path).expect(303);
        for (String cookie : reply.headers().allValues("Set-Cookie")) {
            String name = cookie.substring(0, cookie.indexOf('='));
            cookies.compute(name, (same, old) -> cookie.contains("Max-Age=0") ? null : cookie.replaceFirst(";.*", ""));
        }
        return reply.header("Location");
    }

    /** Returns the path that the provider sends the tab back to. */
    private static String answer(String address) {
        return new Client(address)
                .exchange("GET", "", HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow()
                .substring(SERVER.url().length());
    }

    private String open(String page) {
        return answer(visit("/sign-in/oidc?next=" + page));
    }

    @Test
    void eachReturnsToItsPageAndTheyShareOneSession() {
        String sales = open("/d/sales");
        String costs = open("/d/costs");

        assertThat(visit(sales)).isEqualTo("/d/sales");
        Client firstTab = browser();
        assertThat(visit(costs)).isEqualTo("/d/costs");

        assertThat(cookies).containsOnlyKeys("dashboards_session");
        firstTab.get("/dashboards/me").expect(200);
        browser().post("/sign-out").expect(204);
        firstTab.get("/dashboards/me").expect(401);
    }

    @Test
    void aSignInWithOtherRightsReplacesTheSession() {
        visit(open("/"));
        Client before = browser();
        PROVIDER.idClaims = Map.of("tenant", "acme", "permissions", List.of("Dashboards.Instances.Manage"));

        visit(open("/"));

        browser().get("/dashboards/me").has("/canManage", "true");
        before.get("/dashboards/me").expect(401);
    }

    @Test
    void abandonedSignInsDoNotOutgrowTheRequestHeaders() {
        String page = "/d/" + "x".repeat(700);
        List<String> tabs =
                IntStream.range(0, 8).mapToObj(tab -> open(page + tab)).toList();

        browser().get(tabs.get(0)).expect(400);
        assertThat(visit(tabs.get(6))).isEqualTo(page + 6);
        assertThat(visit(tabs.get(7))).isEqualTo(page + 7);
    }

    @Test
    void aTabThatKeycloakLetExpireStartsAgain() {
        String expired = open("/d/sales")
                .replaceFirst("code=[^&]*", "error=temporarily_unavailable&error_description=authentication_expired");

        assertThat(visit(answer(visit(expired)))).isEqualTo("/d/sales");
    }
}
