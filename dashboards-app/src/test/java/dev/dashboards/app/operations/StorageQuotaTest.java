package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Each quota in the configuration file ends in a refusal that names it. */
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

    private final Client ada = SERVER.newTenant();
    private final Random random = new Random(1);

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
}
