package dev.dashboards.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.database.Schema;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StorageQuotaTest {
    private static final String LIMITS = """
            limits:
              requestsPerMinute: 0
              registrationsPerMinute: 0
              storeMegabytesPerTenant: 3
              storeMegabytesPerCaller: 2
              personalMegabytesPerCaller: 1
              registrationMegabytesPerTenant: 1
              dashboardsPerTenant: 6
            """;
    private static final TestServer SERVER = TestServer.start(TestDatabase.create(), LIMITS);
    private static final TestServer PRUNING =
            TestServer.start(SERVER.database(), LIMITS + "history: { keepVersions: 1 }");

    private final Client ada = SERVER.newTenant();
    private final Random random = new Random(1);

    /** Nothing in it repeats, and chunks must not end within its surrogate pairs. */
    private String text(int kilobytes) {
        return random.ints(kilobytes * 1_000L / 4, 0x1F300, 0x1F600)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private String letters(int count) {
        return random.ints(count, 'a', 'z')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static Reply save(Client client, String uid, String text) {
        return client.post(
                "/api/dashboards/db",
                "{'overwrite': true, 'dashboard': {'uid': '" + uid + "', 'title': 'First', 'x': '" + text + "'}}");
    }

    /** Repeats a write until it is refused, and returns why. */
    private static String refusalOf(Client client, String method, String path, Supplier<String> body) {
        for (int i = 0; i < 600; i++) {
            HttpResponse<String> reply = client.exchange(
                    method,
                    path,
                    HttpRequest.BodyPublishers.ofString(body.get().replace('\'', '"')),
                    HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() >= 300) {
                assertThat(reply.statusCode()).as(reply.body()).isEqualTo(422);
                return reply.body();
            }
        }
        throw new AssertionError("It was never refused.");
    }

    private long storedBytes() {
        return Long.parseLong(SERVER.database()
                .select("""
                select coalesce(sum(bytes), 0) from dashboards.dashboard d join (
                  select dashboard_id, octet_length(text) as bytes from dashboards.chunk union all
                  select dashboard_id, octet_length(concat(content, document)) from dashboards.dashboard_version
                ) as stored on dashboard_id = d.id where tenant = '%s'""".formatted(ada.claims().get("tenant")))
                .get(0));
    }

    @Test
    void renamesStoreALargeDocumentOnceAndEveryVersionReadsBackWhole() {
        String text = text(500);
        save(ada, "large", text).expect(200);
        String dashboard = "/dashboards/" + ada.get("/dashboards/by-uid/large").text("/id");
        long before = storedBytes();

        for (int i = 1; i <= 10; i++) {
            ada.put(dashboard, "{'name': '" + "n".repeat(i) + "', 'layoutColumns': 24, 'layoutRowHeight': 30}")
                    .expect(200);
        }

        assertThat(storedBytes() - before).isLessThan(before / 2);
        for (int version : List.of(1, 6, 11)) {
            Reply read = ada.get("/api/dashboards/uid/large/versions/" + version);
            assertThat(read.text("/data/title")).isEqualTo(version == 1 ? "First" : "n".repeat(version - 1));
            assertThat(read.text("/data/x")).isEqualTo(text);
        }
    }

    @Test
    void concurrentWritersCannotPassTheCallersOrTheTenantsQuota() {
        List<String> texts = Stream.generate(() -> letters(800_000)).limit(6).toList();

        List<Reply> own = Concurrency.atOnce(6, i -> save(ada, "own" + i, texts.get(i)));
        List<Reply> others = Concurrency.atOnce(4, i -> save(ada.claim("sub", "other" + i), "other" + i, texts.get(i)));

        assertThat(own.stream()
                        .filter(reply -> reply.status() != 200)
                        .map(reply -> reply.expect(422).text("/message")))
                .hasSize(4)
                .allMatch(message -> message.contains("2 MiB for a caller"));
        assertThat(others.stream()
                        .filter(reply -> reply.status() != 200)
                        .map(reply -> reply.expect(422).text("/message")))
                .hasSize(3)
                .allMatch(message -> message.contains("3 MiB for a tenant"));
        save(SERVER.newTenant(), "own", texts.get(0)).expect(200);
    }

    @Test
    void concurrentWritersCannotPassTheNumberOfDashboards() {
        assertThat(Concurrency.atOnce(
                        10, i -> ada.post("/dashboards", "{'name': 'One more'}").status()))
                .containsOnly(201, 422)
                .filteredOn(status -> status == 201)
                .hasSize(6);
    }

    @Test
    void prunedVersionsFreeTheirBytes() {
        String last = "";
        for (int i = 0; i < 6; i++) {
            last = letters(800_000);
            save(ada.at(PRUNING), "pruned", last).expect(200);
        }

        assertThat(storedBytes()).isBetween(1_600_000L, 1_610_000L);
        assertThat(ada.get("/api/dashboards/uid/pruned").text("/dashboard/x")).isEqualTo(last);
    }

    @Test
    void aCallerWithoutPermissionsCannotGrowTheirPageWithoutEnd() {
        Client guest = ada.claim("sub", "guest").permitted();
        String grid = "/api/v3/grids/"
                + guest.post("/api/v3/grids", "{'_links': {'page': {'href': '/my/page'}}}")
                        .expect(201)
                        .text("/id");

        assertThat(refusalOf(
                        guest,
                        "PATCH",
                        grid,
                        () -> "{'rowCount': 9, 'widgets': [{'identifier': 'Text', 'startRow': 1, 'endRow': 2,"
                                + " 'startColumn': 1, 'endColumn': 2, 'options': {'content': '" + letters(15_000)
                                + "'}}]}"))
                .contains("1 MiB for a caller's personal pages");
        guest.get(grid).expect(200);
    }

    @Test
    void annotationsAndSharesCountUntilTheyAreDeleted() {
        save(ada, "full", letters(1_900_000)).expect(200);
        String note = "{'dashboardUID': 'full', 'time': 1, 'text': '" + letters(4_000) + "'}";
        String shares = "/api/dashboards/uid/full/public-dashboards";
        String share = "{'lockedFilters': {'A.in': [" + ("'" + letters(1_000) + "',").repeat(6) + "'a']}}";

        assertThat(refusalOf(ada, "POST", "/api/annotations", () -> note)).contains("2 MiB for a caller");
        assertThat(refusalOf(ada, "POST", shares, () -> share)).contains("2 MiB for a caller");

        ada.get("/api/annotations?limit=2")
                .each("", "id")
                .forEach(id -> ada.delete("/api/annotations/" + id).expect(200));
        String added = shares + "/" + ada.post(shares, share).expect(200).text("/uid");
        ada.delete(added).expect(200);
        ada.post(shares, share).expect(200);
    }

    @Test
    void anAppCannotRegisterWithoutEnd() {
        Client app = ada.claim("app", "mail");
        String path = "/dash/api/widget-registrations/mail/w";
        String widget =
                "{'widget': {'type': 'shortcut', 'title': {'en': 'Inbox'}, 'icon': {'url': '/i.svg'}, 'target': {'url': '/i'},"
                        + " 'notes': '" + letters(60_000) + "'}}";
        IntStream.range(0, 4).forEach(i -> app.patch(path + i, widget).expect(200));

        assertThat(app.patch(path + 4, widget).expect(422).text("/detail")).contains("an app's registrations");
        app.delete(path + 0);
        app.patch(path + 4, widget).expect(200);
    }

    @Test
    void theAppsOfOneTenantCannotRegisterWithoutEndTogether() {
        String widget =
                "{'widget': {'type': 'shortcut', 'title': {'en': 'Inbox'}, 'icon': {'url': '/i.svg'}, 'target': {'url': '/i'},"
                        + " 'notes': '" + letters(60_000) + "'}}";
        IntFunction<Reply> register = i -> {
            String app = "app-" + (char) ('a' + i);
            return ada.claim("app", app).patch("/dash/api/widget-registrations/" + app + "/w", widget);
        };

        IntStream.range(0, 17).forEach(i -> register.apply(i).expect(200));

        assertThat(register.apply(17).expect(422).text("/detail")).contains("1 MiB for a tenant's registrations");
    }

    @Test
    void whatWasStoredBeforeTheQuotaCountsAndStaysReadableAndDeletable() {
        TestDatabase database = TestDatabase.create();
        Schema.LIBRARY.setUp(database.dataSource(), 0, 7);
        database.execute("""
                insert into dashboards.dashboard (
                  id, number, tenant, uid, category, is_system, created_by, created_at, status, version, name, folded_name,
                  widget_count, updated_by, updated_at)
                values (md5('old')::uuid, nextval('dashboards.dashboard_number'), 'acme', 'old', 'GENERAL', false, 'ada', now(),
                  'PUBLISHED', 4, 'Old', 'old', 0, 'ada', now());
                insert into dashboards.dashboard_version (dashboard_id, version, created_by, created_at, message, restored_from, content, document)
                select md5('old')::uuid, n, 'ada', now(), '', 0, '{"name": "Old", "columns": 24, "rowHeight": 30, "widgets": []}',
                  '{"title": "Old", "x": "' || repeat(n::text, 1000000) || '"}'
                from generate_series(1, 4) as n
                """);

        Client admin = TestServer.start(database, LIMITS).admin("acme");

        assertThat(admin.get("/api/dashboards/uid/old/versions/2").text("/data/x"))
                .isEqualTo("2".repeat(1_000_000));
        assertThat(save(admin, "new", "").expect(422).text("/message")).contains("storage quota");
        admin.post("/dashboards/" + admin.get("/dashboards/by-uid/old").text("/id") + "/archive")
                .expect(200);
        admin.delete("/api/dashboards/uid/old").expect(200);
        save(admin, "new", "").expect(200);
    }
}
