package dev.dashboards.http.versions;

import static dev.dashboards.application.support.GrafanaDocuments.fixture;
import static dev.dashboards.application.support.GrafanaDocuments.withoutIdentity;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {

    private final TestHost server = TestHost.shop();
    private final Client admin = server.newTenant();
    private final Grafana grafana = new Grafana(admin);

    private List<String> widgets(String uid) {
        return grafana.detail(uid).each("/widgets", "titleLocalizationKey", "widgetType", "x", "y", "width", "height");
    }

    @ParameterizedTest
    @ValueSource(strings = {"panels", "rows"})
    void aDocumentReadsBackAsItWasSent(String name) {
        Reply saved = grafana.save(fixture(name), "'message': null, 'folderUid': 'unknown'")
                .has("/version", "1")
                .has("/status", "'success'");
        String uid = saved.text("/uid");
        assertThat(saved.text("/url")).matches("/d/" + uid + "/[a-z]+");
        assertThat(withoutIdentity(grafana.read(uid)).toString())
                .isEqualTo(withoutIdentity(fixture(name)).toString());
        grafana.detail(uid).has("/status", "'Published'");
    }

    @Test
    void everyPanelBecomesAWidgetWithAPlaceOfItsOwn() {
        String uid = grafana.create(fixture("panels"));
        assertThat(widgets(uid))
                .containsExactly(
                        "Load=Grafana.stat=0=0=6=4",
                        "Memory=Grafana.graph=6=0=6=4",
                        "Same id=Grafana.graph=12=0=8=4",
                        "Overlapping header=Grafana.row=0=4=8=2",
                        "Widget:Grafana.text=Markdown=0=6=12=3",
                        "Disks=Grafana.row=0=9=24=1",
                        "Reads=Grafana.gauge=0=10=12=5",
                        "Writes=Grafana.unknown=12=10=12=5",
                        "Network=Grafana.row=0=15=24=1",
                        "Absurd=Grafana.table=8=4=12=2",
                        "Nowhere=Grafana.table=0=16=12=8");
        admin.post("/dashboards/" + grafana.detail(uid).text("/id") + "/render")
                .has("/widgets/0/reasonLocalizationKey", "'Widget:Error.UnknownWidgetType'")
                .has("/widgets/4/snapshot/content", "'**Hello**'");
    }

    @Test
    void oldRowsAreStackedAndWrapped() {
        assertThat(widgets(grafana.create(fixture("rows"))))
                .containsExactly(
                        "Wide=Grafana.graph=0=0=18=7",
                        "Fraction=Markdown=18=0=6=7",
                        "Wrapped=Grafana.graph=0=7=12=3",
                        "No id or span=Grafana.singlestat=0=10=8=4");
    }

    @ParameterizedTest
    @CsvSource({"panels, Same id, /panels/3", "panels, Reads, /panels/5/panels/0", "rows, Fraction, /rows/0/panels/1"})
    void retitlingAWidgetChangesThatOneMember(String name, String title, String panel) {
        String uid = grafana.create(fixture(name));
        grafana.editWidget(uid, title, "'titleLocalizationKey': 'New'");

        ObjectNode expected = withoutIdentity(fixture(name));
        expected.withObject(panel).put("title", "New");
        assertThat(withoutIdentity(grafana.read(uid))).isEqualTo(expected);
        assertThat(grafana.lastChanges(uid)).containsExactly("retitled=New");
        assertThat(grafana.diff(uid, 1, uid, 2, "null").body())
                .containsOnlyOnce("diff-group")
                .containsOnlyOnce("<li>");
    }

    @Test
    void anEditOfAPlaceOrAConfigLandsWhereGrafanaLooksForIt() {
        String uid = grafana.create(fixture("panels"));
        grafana.editWidget(uid, "Memory", "'x': 12, 'y': 30");
        assertThat(grafana.lastChanges(uid)).containsExactly("moved=Memory");
        grafana.editWidget(uid, "Widget:Grafana.text", "'configJson': '{\\'content\\': \\'Bye\\'}'");
        ObjectNode document = grafana.read(uid);
        assertThat(document.at("/panels/2/gridPos")).isEqualTo(Reply.parse("{'x': 12, 'y': 30, 'w': 6, 'h': 4}"));
        assertThat(document.at("/panels/4/options")).isEqualTo(Reply.parse("{'content': 'Bye', 'mode': 'markdown'}"));
        assertThat(document.at("/panels/3")).isEqualTo(fixture("panels").at("/panels/3"));
    }

    @Test
    void aPanelTooLargeForAConfigKeepsAllItsMembers() {
        ObjectNode document = fixture("panels");
        document.withObject("/panels/1").put("description", "x".repeat(40_000));
        String uid = grafana.create(document);
        grafana.editWidget(uid, "Load", "'configJson': '{\\'unit\\': \\'s\\'}'");
        assertThat(grafana.read(uid).at("/panels/1").fieldNames())
                .toIterable()
                .containsExactly("id", "type", "title", "gridPos", "description", "unit");
    }

    @Test
    void reorderingPanelsIsNoChangeAndKeepsTheirWidgets() {
        String uid = grafana.create(fixture("panels"));
        JsonNode before = grafana.detail(uid).at("/widgets");
        grafana.change(uid, document -> {
            List<JsonNode> panels =
                    new ArrayList<>(document.path("panels").valueStream().toList());
            Collections.reverse(panels);
            document.putArray("panels").addAll(panels);
        });
        assertThat(grafana.detail(uid).has("/version", "2").at("/widgets")).isEqualTo(before);
        assertThat(grafana.lastChanges(uid)).isEmpty();
        assertThat(grafana.diff(uid, 1, uid, 2, "'json'").body())
                .contains("diff-json-same")
                .doesNotContain("diff-json-added", "diff-json-deleted");
    }

    @Test
    void aResizeIsThatWidgetsSizeAndNothingElseEvenIfNeighboursMakeRoom() {
        String modern = grafana.create(fixture("panels"));
        grafana.change(
                modern, document -> document.withObject("/panels/1/gridPos").put("w", 9));
        assertThat(grafana.lastChanges(modern)).containsExactly("resized=Load");

        String old = grafana.create(fixture("rows"));
        grafana.change(old, document -> document.withObject("/rows/0/panels/0").put("span", 3));
        assertThat(grafana.lastChanges(old)).containsExactly("resized=Wide");
    }

    @Test
    void whatOnlyGrafanaUnderstandsStillShowsInTheDiff() {
        String uid = grafana.create(fixture("panels"));
        grafana.change(uid, document -> {
            document.putArray("tags").add("bsd");
            document.withObject("/panels/1/targets/0").put("rawSql", "select 1");
            document.withArray("panels").remove(2);
        });
        assertThat(grafana.diff(uid, 1, uid, 2, "'delta'").each("", "kind", "title", "after"))
                .containsExactly(
                        "settings=null=tags: [\"bsd\"]",
                        "reconfigured=Load=targets: [{\"rawSql\":\"select 1\"}]",
                        "removed=Memory=null");
    }

    @Test
    void ourOwnDashboardSurvivesARoundTripAndCanBeEditedAsADocument() {
        String uid = admin.get(admin.imported("Shop.Overview")).text("/uid");
        JsonNode before = grafana.detail(uid).at("/widgets");
        grafana.change(uid, document -> {});
        assertThat(grafana.detail(uid).has("/defaultPeriod", "'mtd'").at("/widgets"))
                .isEqualTo(before);
        assertThat(grafana.lastChanges(uid)).isEmpty();

        grafana.change(uid, document -> document.withObject("/panels/0/gridPos").put("w", 12));
        assertThat(grafana.lastChanges(uid)).containsExactly("resized=Revenue");
        grafana.change(uid, document -> document.withObject("/panels/1/gridPos").put("y", 20));
        assertThat(grafana.lastChanges(uid)).containsExactly("moved=Margin");

        String copy = grafana.create(withoutIdentity(grafana.read(uid)));
        grafana.diff(uid, 4, copy, 1, "'delta'").has("", "[]");
    }

    @Test
    void aReaderGetsNoConfigOfWhatTheyMayNotSee() {
        String dashboard = admin.blank("Guarded");
        admin.post(
                dashboard + "/widgets",
                Client.widget("Text", "{'content': 'Secret'}", "'requiredPermission': 'Board'"));
        String path = "/api/dashboards/uid/" + admin.get(dashboard).text("/uid");
        assertThat(admin.permitted(Permissions.READ)
                        .get(path)
                        .has("/meta/canSave", "false")
                        .body())
                .doesNotContain("Secret");
        assertThat(admin.get(path).body()).contains("Secret");
    }

    @Test
    void aStaleSaveIsRefusedUnlessItOverwrites() {
        ObjectNode seen = grafana.read(grafana.create(fixture("rows")));
        List<Reply> saves =
                Concurrency.atOnce(2, i -> grafana.save(seen.deepCopy().put("title", "Writer " + i), ""));
        assertThat(saves).extracting(Reply::status).containsExactlyInAnyOrder(200, 412);
        int winner = saves.get(0).status() == 200 ? 0 : 1;
        saves.get(1 - winner).has("/status", "'version-mismatch'");
        grafana.detail(seen.path("uid").asText())
                .has("/name", "'Writer " + winner + "'")
                .has("/version", "2");

        grafana.save(seen.deepCopy().without("uid"), "'overwrite': true")
                .has("/version", "3")
                .has("/id", seen.path("id").toString());
    }

    @Test
    void ofCreatesWithOneUidOneWinsAndAnotherTenantHasItsOwn() {
        ObjectNode document = fixture("rows").put("uid", "same_uid-1");
        assertThat(Concurrency.atOnce(6, i -> grafana.save(document, "").status()))
                .containsOnlyOnce(200)
                .containsOnly(200, 412);
        var other = new Grafana(server.newTenant());
        other.create(document.deepCopy().put("title", "Other"));
        other.client().delete("/api/dashboards/uid/same_uid-1").has("/message", "'Dashboard Other deleted'");
        other.client().get("/api/dashboards/uid/same_uid-1").expect(404).has("", "{'message': 'Dashboard not found'}");
        grafana.detail("same_uid-1").has("/name", "'京都'").has("/version", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'title': ' '                                                     | 400 | empty-name
            'title': null                                                    | 400 | empty-name
            'title': 'a\\u0000'                                              | 400 | dashboard.title
            'uid': 'not/a/uid'                                               | 400 | dashboard.uid
            'uid': '12345678901234567890123456789012345678901'               | 400 | dashboard.uid
            'panels': [{'x-dashboards': {'configJson': '[]'}}]               | 400 | dashboard.panels[0].configJson
            'x-dashboards': {'layoutColumns': 101}                           | 422 | 100 columns
            'x-dashboards': {'timeZone': 'Mars'}                             | 400 | timeZone
            """)
    void aRefusedSaveNamesTheCauseAndLeavesNoVersion(String members, int status, String named) {
        String uid = grafana.create(fixture("rows"));
        ObjectNode document = grafana.read(uid).setAll((ObjectNode) Reply.parse("{" + members + "}"));
        assertThat(grafana.save(document, "").expect(status).body()).contains(named);
        assertThat(admin.get("/api/dashboards/uid/" + uid + "/versions").at("")).hasSize(1);
    }

    @Test
    void searchMatchesTitlesAndTagsInPages() {
        grafana.create(fixture("panels"));
        grafana.create(fixture("panels").put("title", "ÖL 100%"));
        admin.blank("Blank");
        Function<String, List<String>> search =
                query -> admin.get("/api/search" + query).each("", "title");
        assertThat(search.apply("")).containsExactly("Blank", "Nodes", "ÖL 100%");
        assertThat(search.apply("?query=%C3%B6l")).containsExactly("ÖL 100%");
        assertThat(search.apply("/?query=%25")).containsExactly("ÖL 100%");
        assertThat(search.apply("?tag=linux&limit=1&page=2")).containsExactly("ÖL 100%");
        assertThat(search.apply("?tag=linux&tag=bsd")).isEmpty();
        assertThat(search.apply("?type=dash-folder")).isEmpty();
        admin.get("/api/search?query=%00").expect(400);
    }
}
