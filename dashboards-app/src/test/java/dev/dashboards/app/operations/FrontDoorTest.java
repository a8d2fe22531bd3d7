package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontDoorTest {
    private static final String LIMIT = "limits: { publicRequestsPerMinute: 1 }\n";
    private static final TestServer PROXIED = TestServer.start(TestDatabase.create(), LIMIT + """
            publicUrl: https://dash.example.com/bi
            basePath: /bi
            trustedProxies: [127.0.0.1, 10.0.0.0/8]
            """);

    private static int guess(TestServer server, String forwardedFor) {
        return server.anonymous()
                .header("X-Forwarded-For", forwardedFor)
                .get("/api/public/dashboards/" + "0".repeat(32))
                .status();
    }

    @Test
    void linksAndCookiesAreForThePublicAddress() {
        String link = PROXIED.server().signInLinks().get("default");
        assertThat(link).startsWith("https://dash.example.com/bi/sign-in?token=");

        String cookie = PROXIED.anonymous()
                .get(link.substring(link.indexOf("/sign-in")))
                .expect(303)
                .header("Set-Cookie");

        assertThat(cookie).contains("Path=/bi/", "; Secure");
        Client browser = PROXIED.anonymous().header("Cookie", cookie.replaceFirst(";.*", ""));
        browser.header("Origin", "https://dash.example.com")
                .post("/dashboards", "{'name': 'Mine'}")
                .expect(201);
        browser.header("Origin", "https://evil.example.com")
                .post("/dashboards", "{'name': 'Theirs'}")
                .expect(403);
    }

    @Test
    void onlyTrustedProxiesSayWhoTheClientIs() {
        assertThat(Stream.of(
                                "192.0.2.1",
                                "192.0.2.2, 10.1.1.1",
                                "made-up, 192.0.2.3, 192.0.2.1:4711",
                                "[2001:db8::1]:80")
                        .map(hops -> guess(PROXIED, hops)))
                .containsExactly(404, 404, 429, 404);
        TestServer direct = TestServer.start(PROXIED.database(), LIMIT);
        assertThat(Stream.of("192.0.2.1", "192.0.2.2").map(hops -> guess(direct, hops)))
                .containsExactly(404, 429);
    }

    @Test
    void metricsNeedAPermissionOfTheirOwnAndNameNoTenant() {
        Client admin = TestServer.shop().newTenant();
        String dashboard = admin.imported("Shop.Overview");
        IntStream.range(0, 2).forEach(i -> admin.post(dashboard + "/render"));
        admin.preview("Made.Up", "Sales", "{}", "");

        TestServer.shop().anonymous().get("/metrics").expect(401);
        admin.get("/metrics").expect(403);
        String metrics = admin.permitted("Dashboards.Metrics.Read")
                .get("/metrics")
                .expect(200)
                .body();

        assertThat(metrics)
                .contains(
                        "http_server_requests_seconds_count{method=\"POST\",status=\"200\",uri=\"/dashboards/{id}/render\"}")
                .contains(
                        "dashboards_widgets_seconds_count{kind=\"Kpi\",outcome=\"snapshot\"}",
                        "kind=\"Other\",outcome=\"unknown_kind\"")
                .containsPattern("dashboards_cache_requests_total\\{result=\"hit\"} [1-9]")
                .contains(
                        "hikaricp_connections_max{pool=\"store\"} 10.0",
                        "pool=\"source shop\"",
                        "dashboards_statements{source=\"shop\",state=\"waiting\"}")
                .doesNotContain("tenant-", "Made.Up");
    }

    @Test
    void anErrorHasItsRequestsId() {
        Reply own = PROXIED.anonymous().header("X-Request-Id", "<script>").get("/dashboards");
        Reply given =
                PROXIED.anonymous().header("X-Request-Id", "from-the-proxy").get("/nowhere");

        assertThat(own.text("/requestId")).matches("[0-9a-f]{16}").isEqualTo(own.header("X-Request-Id"));
        given.has("/requestId", "'from-the-proxy'");
    }
}
