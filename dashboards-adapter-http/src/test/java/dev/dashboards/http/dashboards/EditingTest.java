package dev.dashboards.http.dashboards;

import static dev.dashboards.http.support.Client.widget;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EditingTest {

    private final TestHost server = TestHost.shop();
    private final Client admin = server.newTenant();
    private final String dashboard = admin.blank("Edited");

    private Reply add(String members) {
        return admin.post(dashboard + "/widgets", widget("Text", "{}", members));
    }

    private List<String> history() {
        List<String> versions = new ArrayList<>(
                admin.get("/api/dashboards/uid/" + admin.get(dashboard).text("/uid") + "/versions?limit=100")
                        .each("", "version", "createdBy", "message"));
        Collections.reverse(versions);
        return versions;
    }

    @Test
    void everyChangeOfContentWritesAVersionAndNothingElseDoes() {
        String rename = "{'name': 'Renamed', 'layoutColumns': 12, 'layoutRowHeight': 80}";
        admin.put(dashboard, rename).has("/version", "2");
        admin.put(dashboard, rename).has("/version", "2");
        String widget = add("").expect(201).header("Location");
        admin.put(widget, widget("Text", "{}", "'width': 3")).expect(200);
        admin.post(dashboard + "/publish");
        add("'x': 11, 'y': 0").expect(422);
        assertThat(admin.delete(widget).expect(204).header("ETag")).isEqualTo("\"5\"");
        assertThat(history())
                .containsExactly(
                        "1=ada=Initial save",
                        "2=ada=Renamed the dashboard",
                        "3=ada=Added \"A widget\"",
                        "4=ada=Resized \"A widget\"",
                        "5=ada=Removed \"A widget\"");
    }

    @Test
    void aConfigComesBackExactlyAsItWasSent() {
        String config = "{ \"b\":1.10,\n\"a\": 1e400, \"a\": \"\\u0000\" }";
        admin.post(dashboard + "/widgets", widget("Unknown", config, "")).expect(201);
        assertThat(admin.get(dashboard).text("/widgets/0/configJson")).isEqualTo(config);
    }

    @Test
    void aPinnedWidgetKeepsItsCornerAndOthersFlowAroundIt() {
        add("'width': 20");
        String pinned = add("'x': 4, 'y': 0").header("Location");
        admin.put(pinned, widget("Text", "{}", "'height': 2")).has("/x", "4").has("/y", "0");
        assertThat(admin.post(dashboard + "/render").each("/widgets", "x", "y", "width"))
                .containsExactly("0=2=12", "4=0=2");
    }

    @Test
    void theGridsRulesGive422AndChangeNothing() {
        add("'x': 10, 'y': 0").expect(201);
        add("'x': 8, 'y': 0").expect(201);
        assertThat(add("'x': 9, 'y': 0").expect(422).text("/detail")).contains("overlap");
        add("'x': -1, 'y': 5").expect(422);
        assertThat(add("'x': 0, 'y': 10000").expect(422).text("/detail")).contains("10000 rows");
        assertThat(add("'height': 1001").expect(422).text("/detail")).contains("1000 rows");
        admin.put(dashboard, "{'name': 'x', 'layoutColumns': 11, 'layoutRowHeight': 80}")
                .expect(422);
        admin.put(dashboard, "{'name': 'x', 'layoutColumns': 101, 'layoutRowHeight': 80}")
                .expect(422);
        admin.get(dashboard).has("/version", "3");
    }

    @Test
    void aDashboardHoldsFiveHundredWidgets() {
        String widgets = String.join(
                ",", Collections.nCopies(500, widget("Text", "{'content': '" + "x".repeat(4_000) + "'}", "")));
        admin.put(dashboard + "/content", "{'name': 'Full', 'widgets': [" + widgets + "]}")
                .expect(200);
        assertThat(add("").expect(422).text("/detail")).contains("500 widgets");
        assertThat(admin.post(dashboard + "/render").each("/widgets", "status"))
                .hasSize(500)
                .containsOnly("Snapshot");
    }

    @Test
    void allFaultsOfARequestComeTogether() {
        Reply reply = add("'widgetType': '', 'position': -1, 'width': 'wide', 'height': 0, 'x': 1, 'configJson': '[]',"
                + " 'titleLocalizationKey': null, 'metricName': '" + "m".repeat(201) + "'");
        assertThat(reply.faults())
                .containsExactlyInAnyOrder(
                        "widgetType",
                        "position",
                        "width",
                        "height",
                        "y",
                        "configJson",
                        "titleLocalizationKey",
                        "metricName");
        reply.has("/errors/titleLocalizationKey", "['is required']");
    }

    @Test
    void theTwoReasonsForNotFoundAreToldApart() {
        String id = admin.get(dashboard).text("/id");
        UUID unknown = UUID.randomUUID();
        assertThat(admin.delete(dashboard + "/widgets/" + unknown).expect(404).text("/detail"))
                .isEqualTo("Widget '" + unknown + "' not found on dashboard '" + id + "'.");
        assertThat(admin.delete("/dashboards/" + unknown + "/widgets/" + unknown)
                        .expect(404)
                        .text("/detail"))
                .isEqualTo("Dashboard '" + unknown + "' not found.");
        admin.get("/dashboards/1-2-3-4-5").expect(404);
    }

    @Test
    void savingTheContentIsOneVersionThatKeepsIdentities() {
        String kept = add("").text("/id");
        add("");
        UUID chosen = UUID.randomUUID();
        Reply saved = admin.put(
                        dashboard + "/content",
                        "{'name': 'Saved', 'layoutColumns': 6, 'defaultPeriod': 'ytd', 'message': 'Tidy',"
                                + " 'widgets': [" + widget("Text", "{}", "'id': '" + chosen + "'") + ", "
                                + widget("Text", "{}", "'id': '" + kept + "'") + "]}")
                .has("/version", "4")
                .has("/layoutRowHeight", "80")
                .has("/defaultPeriod", "'ytd'");
        assertThat(saved.each("/widgets", "id")).hasSize(2).endsWith(kept).doesNotContain(chosen.toString());
        assertThat(history()).endsWith("4=ada=Tidy");
        admin.send("PUT", dashboard + "/content", saved.body().getBytes(UTF_8)).has("/version", "4");
        assertThat(admin.put(dashboard + "/content", "{'widgets': [" + widget("Text", "{}", "'width': 0") + "]}")
                        .faults())
                .containsExactlyInAnyOrder("name", "widgets[0].width");
    }

    @Test
    void concurrentWritersAllLand() {
        assertThat(Concurrency.atOnce(20, i -> add("").status())).containsOnly(201);
        admin.get(dashboard).has("/version", "21").has("/widgetCount", "20");
        assertThat(history()).hasSize(21);
    }

    @Test
    void ofWritersWhoSawTheSameVersionOneWins() {
        List<Integer> statuses = Concurrency.atOnce(
                8,
                i -> admin.header("If-Match", "\"1\"")
                        .post(dashboard + "/widgets", widget("Text", "{}", ""))
                        .status());
        assertThat(statuses).containsOnlyOnce(201).containsOnly(201, 412);
        admin.header("If-Match", "nonsense").post(dashboard + "/archive").expect(412);
        admin.header("If-Match", "\"7\", W/\"2\"").post(dashboard + "/archive").expect(200);
    }
}
