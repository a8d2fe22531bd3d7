package dev.dashboards.app.sharing;

import static dev.dashboards.http.support.Client.widget;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test is a way in which a public link has gone wrong in some product. */
class PublicLinkTest {

    private static final String MARCH = "'periodFrom': '2026-03-01T00:00:00Z', 'periodTo': '2026-04-01T00:00:00Z'";

    private final TestServer server = TestServer.shop();
    private final Client north = server.admin("north");

    private static Link linkToSales(Client owner, String members) {
        String dashboard = owner.blank("Sales");
        owner.post(dashboard + "/widgets", widget("Kpi", "{}", "'metricName': 'Revenue'"));
        owner.post(
                dashboard + "/widgets",
                widget("Table", "{'visibleColumns': ['Id', 'SoldAt']}", "'queryName': 'Sales'"));
        owner.post(
                dashboard + "/widgets",
                widget("Kpi", "{'kind': 'query-aggregate'}", "'queryName': 'Days', 'titleLocalizationKey': 'Days'"));
        return Link.to(owner, dashboard, members);
    }

    private static void setDefaultPeriod(Link link, String token) {
        var content = (ObjectNode) link.owner().get(link.dashboard()).at("");
        link.owner()
                .send(
                        "PUT",
                        link.dashboard() + "/content",
                        content.put("defaultPeriod", token).toString().getBytes(UTF_8))
                .expect(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'filters': {'Region': 'US'}",
                "'filters': {'region.ne': 'EU'}",
                "'Filters': {'REGION.in': 'EU,US'}",
                "'filters': {'Region': null}",
                "'filters': {'Region.isNull': true}",
                "'lockedFilters': {}",
                "'filters': {'Amount.gt': 15}, 'sort': ['-Amount']"
            })
    void aViewerCannotWidenReplaceOrProbeAroundALock(String request) {
        Reply render = linkToSales(north, "'lockedFilters': {'Region': 'EU'}")
                .render("{" + request + "}")
                .has("/widgets/0/snapshot/value", "30.3");
        assertThat(render.each("/widgets/1/snapshot/rows", "id")).containsExactly("1", "2");
    }

    @Test
    void aWidgetThatCannotApplyTheLockShowsNothing() {
        Link link = linkToSales(north, "'lockedFilters': {'Region': 'EU'}");
        link.render("")
                .has("/widgets/2/reasonLocalizationKey", "'Widget:Unavailable.LockedFilterNotApplicable'")
                .has("/widgets/2/snapshot", "null")
                .has("/widgets/2/title", "''");
        link.viewer().post(link.widget(2) + "/export").expect(403);
    }

    @Test
    void linksAndTenantsNeverGetEachOthersCachedResults() {
        List<Link> links = List.of(
                linkToSales(north, ""),
                linkToSales(north, "'lockedFilters': {'Region': 'EU'}"),
                linkToSales(north, "'lockedFilters': {'Region': 'US'}"),
                linkToSales(server.admin("south"), "'lockedFilters': {'Region': 'EU'}"));
        for (int round = 0; round < 2; round++) {
            assertThat(links)
                    .extracting(link -> link.render("").text("/widgets/0/snapshot/value"))
                    .containsExactly("55.6", "30.3", "25.3", "1000");
        }
    }

    @Test
    void aViewerCannotSkipTheCache() {
        Client owner = server.newTenant();
        Link link = linkToSales(owner, "");
        link.render("");
        server.database()
                .execute("insert into sales (id, tenant, amount) select max(id) + 1, '"
                        + owner.claims().get("tenant") + "', 7 from sales");
        link.viewer()
                .header("Cache-Control", "no-cache")
                .post(link.api() + "/render")
                .has("/widgets/0/snapshot/value", "0");
        owner.header("Cache-Control", "no-cache")
                .post(link.dashboard() + "/render")
                .has("/widgets/0/snapshot/value", "7");
    }

    @Test
    void anExportObeysTheLockThePeriodTheZoneAndTheExpiry() {
        Link link = linkToSales(north, "'lockedFilters': {'Region': 'US'}, 'timeSelectionEnabled': true");
        String export = link.widget(1) + "/export";
        String request = "{" + MARCH + ", 'timeZone': 'Europe/Vienna', 'filters': {'Region': 'EU'}}";
        assertThat(link.viewer().post(export, request).body().lines().skip(1))
                .containsExactly("3,2026-04-01T00:30:00+02:00");
        link.render(request).has("/timeZone", "'Europe/Vienna'").has("/widgets/1/snapshot/totalRowCount", "1");

        link.change("'timeSelectionEnabled': false");
        setDefaultPeriod(link, "today");
        assertThat(link.viewer().post(export, request).body().lines()).hasSize(1);
        link.change("'expiresAt': '2020-01-01T00:00:00Z'");
        link.viewer().post(export, request).expect(403).has("/messageId", "'publicdashboards.expired'");
    }

    @Test
    void theDefaultPeriodHoldsUnlessTheViewerMayChoose() {
        Link link = linkToSales(north, "");
        link.render("{" + MARCH + "}").has("/period", "null").has("/widgets/0/snapshot/value", "55.6");
        setDefaultPeriod(link, "last_7d");
        Reply fixed = link.render("{'periodFrom': 'nonsense', 'periodToken': 'all', 'timeZone': 'Pacific/Kiritimati'}")
                .has("/period/token", "'last_7d'");
        assertThat(Duration.between(Instant.parse(fixed.text("/period/from")), Instant.parse(fixed.text("/period/to"))))
                .hasDays(7);
        assertThat(fixed.text("/period/from")).endsWith("T00:00:00Z");

        link.change("'timeSelectionEnabled': true");
        link.render("").has("/period/token", "'last_7d'");
        link.render("{" + MARCH + "}").has("/widgets/0/snapshot/value", "50.5");
        link.render("{'periodToken': 'all'}").has("/widgets/0/snapshot/value", "55.6");
    }

    @Test
    void aTokenRendersNoWidgetOfAnotherDashboard() {
        Link link = linkToSales(north, "");
        String foreign = link.api() + "/widgets/"
                + north.get(north.imported("Shop.Overview")).text("/widgets/0/id");
        link.viewer().post(foreign + "/render").expect(404);
        link.viewer().post(foreign + "/export").expect(404);
    }

    @Test
    void noPublicReplyHoldsAQueryAConfigAnAuthorOrAHiddenTitle() {
        Client owner = north.claim("sub", "MARKER-author")
                .permitted(Permissions.MANAGE, Permissions.SHARE, "Sales.Read", "Margin.Read", "MARKER-permission");
        String uid = owner.post(
                        "/api/dashboards/db",
                        "{'dashboard': {'title': 'Open', 'description': 'MARKER', 'tags': ['MARKER'], 'panels':"
                                + " [{'type': 'table', 'title': 'Shown', 'targets': [{'rawSql': 'MARKER'}]}]}}")
                .text("/uid");
        String dashboard =
                "/dashboards/" + owner.get("/dashboards/by-uid/" + uid).text("/id");
        String hidden = ", 'titleLocalizationKey': 'MARKER-title'";
        List<String> widgets = List.of(
                widget(
                        "Table",
                        "{'visibleColumns': ['Id'], 'sort': ['Receipt'], 'note': 'MARKER'}",
                        "'queryName': 'Sales'"),
                widget("Chart", "{'groupBy': 'MARKER'}", "'queryName': 'Sales'"),
                widget("Table", "{}", "'queryName': 'Broken'"),
                widget("Table", "{}", "'queryName': 'MARKER-query'"),
                widget("Text", "{'content': 'MARKER'}", "'requiredPermission': 'MARKER-permission'" + hidden),
                widget("Table", "{}", "'queryName': 'GuardedSales'" + hidden),
                widget("Table", "{}", "'queryName': 'RegionalSales'" + hidden),
                widget("Kpi", "{'metricName': 'Margin'}", hidden.substring(1)));
        widgets.forEach(widget -> owner.post(dashboard + "/widgets", widget).expect(201));
        owner.post("/api/annotations", "{'dashboardUID': '" + uid + "', 'text': 'Shown'}");
        Link link =
                Link.to(owner, dashboard, "'annotationsEnabled': true, 'lockedFilters': {'Product.ne': 'MARKER-lock'}");

        // The owner's credentials must not widen the link either.
        for (Client client : List.of(link.viewer(), owner)) {
            List<Reply> replies = new ArrayList<>(List.of(
                    client.get("/public-dashboards/" + link.token()),
                    client.get(link.api()),
                    client.get(link.api() + "/annotations"),
                    client.post(link.api() + "/render")));
            for (int i = 0; i <= widgets.size(); i++) {
                replies.addAll(
                        List.of(client.post(link.widget(i) + "/render"), client.post(link.widget(i) + "/export")));
            }
            assertThat(replies.subList(1, 4))
                    .allSatisfy(reply -> assertThat(reply.body()).contains("Shown"));
            assertThat(replies).allSatisfy(reply -> {
                assertThat(reply.body() + reply.headers().map())
                        .doesNotContainIgnoringCase("marker", "secret_missing_table", "receipt", "Sales", link.token());
                assertThat(reply.header("Referrer-Policy")).isEqualTo("no-referrer");
            });
        }
    }

    @Test
    void aLinkEndsWithItsDashboardAndDoesNotComeBackWithTheUid() {
        Client owner = server.newTenant();
        String save = "{'dashboard': {'uid': 'again', 'title': 'Again'}}";
        owner.post("/api/dashboards/db", save);
        Link link = Link.to(
                owner, "/dashboards/" + owner.get("/dashboards/by-uid/again").text("/id"), "");
        owner.post(link.dashboard() + "/archive");
        link.render("").expect(403).has("/messageId", "'publicdashboards.notEnabled'");
        owner.delete("/api/dashboards/uid/again").expect(200);
        owner.post("/api/dashboards/db", save).expect(200);

        link.render("").expect(404).has("/messageId", "'publicdashboards.notFound'");
        owner.get("/api/dashboards/uid/again/public-dashboards").expect(404);
    }

    @Test
    void endingALinkHoldsAtOnceOnASecondServer() {
        Client viewer = TestServer.start(server.database(), Scratch.resource("shop.yaml"))
                .anonymous();
        Map<Consumer<Link>, String> endings = Map.of(
                link -> link.change("'isEnabled': false"), "notEnabled",
                link -> link.change("'expiresAt': '" + Instant.now().minusSeconds(1) + "'"), "expired",
                link -> north.post(link.sharePath() + "/rotate"), "notFound",
                link -> north.delete(link.sharePath()), "notFound");
        endings.forEach((end, id) -> {
            Link link = linkToSales(north, "");
            viewer.post(link.api() + "/render").has("/widgets/0/snapshot/value", "55.6");
            end.accept(link);

            viewer.post(link.api() + "/render").has("/messageId", "'publicdashboards." + id + "'");
        });
    }

    @Test
    void eachLinkHasARateLimitOfItsOwnAndGuessesShareOne() {
        Client owner = TestServer.start(TestDatabase.create(), "limits: { publicRequestsPerMinute: 2 }")
                .newTenant();
        Link first = Link.to(owner, owner.blank("First"), "");
        assertThat(IntStream.range(0, 3).map(i -> first.render("").status())).containsExactly(200, 200, 429);
        assertThat(IntStream.range(0, 3)
                        .map(i -> first.viewer()
                                .get("/api/public/dashboards/" + UUID.randomUUID())
                                .status()))
                .containsExactly(404, 404, 429);
        Link.to(owner, owner.blank("Second"), "").render("").expect(200);
    }
}
