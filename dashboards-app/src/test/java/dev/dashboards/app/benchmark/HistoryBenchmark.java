package dev.dashboards.app.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Long histories and large documents, on the packaged server. */
class HistoryBenchmark {

    private final TestDatabase database = TestDatabase.create();

    @Test
    void listingAndComparing() {
        var environment = Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        Path config = Scratch.file("unlimited.yaml", "limits: { requestsPerMinute: 0 }");
        try (Jar server = Jar.run(environment, "serve", "--port", "0", "--config", config.toString())) {
            Client admin = new Client(server.urls().get(0))
                    .claim("sub", "ada")
                    .claim("tenant", "north")
                    .permitted(Permissions.MANAGE);
            compare(admin);
            Runnable few = listing(admin, 100);
            Runnable many = listing(admin, 10_000);
            Stream.of(few, many).forEach(list -> IntStream.range(0, 2_000).forEach(warmUp -> list.run()));
            double ratio = Stopwatch.median("listing 50 of 10,000 versions", 501, many)
                    / Stopwatch.median("listing 50 of 100 versions", 501, few);
            System.out.printf(Locale.ROOT, "ratio of the medians: %.2f%n", ratio);
        }
    }

    private static Runnable listing(Client admin, int versions) {
        String dashboard = admin.blank("Long");
        for (int version = 2; version <= versions; version++) {
            Stopwatch.send(
                    admin,
                    "PUT",
                    dashboard,
                    "{'name': 'v" + version + "', 'layoutColumns': 12, 'layoutRowHeight': 80}");
        }
        String list = "/api/dashboards/uid/" + admin.get(dashboard).text("/uid") + "/versions?limit=50";
        assertThat(admin.get(list).has("/0/version", Integer.toString(versions)).at(""))
                .hasSize(50);
        return () -> Stopwatch.send(admin, "GET", list, "");
    }

    /** Version 2 differs from version 1 in one title, and version 3 in every title and query. */
    private static void compare(Client admin) {
        for (String document : List.of(
                document("Panel", 0), document("Panel", 0).replace("Panel 7'", "Retitled'"), document("Other", 1))) {
            assertThat(document.length()).isGreaterThan(500_000);
            admin.post("/api/dashboards/db", "{'overwrite': true, 'dashboard': " + document + "}")
                    .expect(200);
        }
        for (int version : List.of(2, 3)) {
            for (String type : List.of("basic", "json")) {
                String body =
                        "{'base': {'dashboardUID': 'large', 'version': 1}, 'new': {'dashboardUID': 'large', 'version': "
                                + version + "}, 'diffType': '" + type + "'}";
                Stopwatch.median(
                        type + " diff of 500 kB, " + (version == 2 ? "one title differs" : "every query differs"),
                        11,
                        () -> Stopwatch.send(admin, "POST", "/api/dashboards/calculate-diff", body));
            }
        }
    }

    private static String document(String title, int salt) {
        return IntStream.range(0, 200)
                .mapToObj(panel -> "{'id': " + panel + ", 'type': 'graph', 'title': '" + title + " " + panel
                        + "', 'gridPos': {'x': 0, 'y': " + panel * 4
                        + ", 'w': 24, 'h': 4}, 'targets': ["
                        + IntStream.range(0, 36)
                                .mapToObj(i -> "{'refId': '" + (i + salt) + "', 'expr': 'rate(node_seconds_total["
                                        + (panel + i + salt) + "m])', 'step': " + (i + salt) + "}")
                                .collect(joining(", "))
                        + "]}")
                .collect(joining(", ", "{'uid': 'large', 'title': 'Large', 'panels': [", "]}"));
    }
}
