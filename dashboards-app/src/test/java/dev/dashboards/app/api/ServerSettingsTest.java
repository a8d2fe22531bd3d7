package dev.dashboards.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.ApiDescription;
import dev.dashboards.http.support.Client;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ServerSettingsTest {

    private static final TestServer SERVER = TestServer.start(TestDatabase.create(), """
            basePath: /analytics
            routePrefix: /boards
            limits: { requestsPerMinute: 3 }
            mapProviders:
              local: { layers: [{ kind: Topo, urlTemplate: "/tiles/{z}/{x}/{y}.png" }] }
            """);

    @Test
    void everythingMovesUnderTheBasePathAndPrefix() {
        Client admin = SERVER.newTenant();
        assertThat(admin.post("/boards", "{'name': 'a'}").header("Location")).startsWith("/analytics/boards/");
        assertThat(admin.get("/").body()).contains("href=\"/analytics/\"", "content=\"/analytics/boards\"");
        admin.get("/boards/me")
                .has("/signOutUrl", "'/analytics/sign-out'")
                .has("/mapProviders/0/layers/0/kind", "'Topo'");
        admin.get("/openapi.json").has("/servers", "[{'url': '/analytics'}]");
        assertThat(ApiDescription.of(SERVER.url()).routes()).contains("GET /boards/{id}");
    }

    @Test
    void eachCallerHasARateLimitOfTheirOwn() {
        Client eager = SERVER.newTenant();
        IntStream.range(0, 3).forEach(i -> eager.get("/boards").expect(200));
        assertThat(Integer.parseInt(eager.get("/boards").expect(429).header("Retry-After")))
                .isBetween(1, 21);
        eager.claim("sub", "someone else").get("/boards").expect(200);
    }

    @Test
    void whileTheStoreIsAwayTheServerSaysSoAndThenRecovers() {
        TestServer server = TestServer.start(TestDatabase.create(), "");
        TestDatabase other = TestServer.shop().database();
        String name = server.database().name();
        server.anonymous().get("/api/health").has("/database", "'ok'");

        other.execute("alter database " + name + " allow_connections false");
        other.execute("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name + "'");
        assertThat(Concurrency.atOnce(
                        2,
                        i -> server.newTenant()
                                .get(i == 0 ? "/api/health" : "/dashboards")
                                .status()))
                .containsOnly(503);

        other.execute("alter database " + name + " allow_connections true");
        Concurrency.await(
                "the store is back", () -> server.newTenant().get("/dashboards").status() == 200);
    }
}
