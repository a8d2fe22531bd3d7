package dev.dashboards.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.support.ApiDescription;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.token.SignedTokens;
import io.javalin.Javalin;
import io.javalin.json.JsonMapper;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TwoInstancesTest {

    @Test
    void twoPluginsShareAServerAndLeaveTheHostAlone() {
        var tokens = SignedTokens.withSecret(Client.SECRET);
        Dashboards first = new InMemoryLibrary().builder.build();
        Dashboards second = new InMemoryLibrary().builder.build();
        Javalin host = Javalin.start(config -> {
            config.jetty.host = "127.0.0.1";
            config.jetty.port = 0;
            config.jsonMapper(new JsonMapper() {});
            config.routes.exception(Exception.class, (e, context) -> context.status(418));
            config.routes.get("/", context -> context.result("the host's"));
            config.routes.get("/fails", context -> {
                throw DashboardsException.notFound("the host's to handle");
            });
            config.registerPlugin(new DashboardsPlugin(
                    first, tokens, new HttpOptions().basePath("/one").allowOrigin("https://shop.example.com")));
            config.registerPlugin(new DashboardsPlugin(
                    second,
                    tokens,
                    new HttpOptions().basePath("/two").without(Part.SHARES_API, Part.GRIDS_API, Part.PAGES)));
        });
        try {
            String url = "http://127.0.0.1:" + host.port();
            Function<String, Client> adminAt = path -> new Client(url + path).admin("north");
            Client one = adminAt.apply("/one");
            Client two = adminAt.apply("/two");
            two.blank("Only in the second");
            one.get("/dashboards?query=second").has("/totalCount", "0");
            one.post("/dashboards", "{").expect(400);
            two.get("/dashboards/me")
                    .has("/apis", "['versions', 'registrations']")
                    .has("/hasMyPage", "false");
            assertThat(ApiDescription.of(two.url()).routes())
                    .contains("GET /api/search")
                    .noneMatch(route -> route.contains("public") || route.contains("grids"));
            assertThat(Stream.of("/", "/api/v3/grids", "/api/annotations")
                            .map(path -> raw(two, "GET", path).statusCode()))
                    .containsOnly(404);

            Client root = new Client(url);
            assertThat(raw(root, "GET", "/").body()).isEqualTo("the host's");
            assertThat(raw(root, "GET", "/fails").statusCode()).isEqualTo(418);

            Client shop = one.header("Origin", "https://shop.example.com");
            assertThat(raw(shop, "OPTIONS", "/dashboards")
                            .headers()
                            .firstValue("Access-Control-Allow-Headers")
                            .orElseThrow())
                    .contains("Authorization");
            assertThat(shop.get("/dashboards").header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://shop.example.com");
            assertThat(shop.get("/dashboards").header("Access-Control-Allow-Credentials"))
                    .isNull();
            assertThat(raw(one.header("Origin", "https://shop.example.com.evil"), "OPTIONS", "/dashboards")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(two.header("Origin", "https://shop.example.com")
                            .get("/dashboards")
                            .header("Access-Control-Allow-Origin"))
                    .isNull();
        } finally {
            host.stop();
        }
    }

    private static HttpResponse<String> raw(Client client, String method, String path) {
        return client.exchange(method, path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofString());
    }
}
