package dev.dashboards.http.dashboards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.support.GrafanaDocuments;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import dev.dashboards.http.support.TwoReleases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TabsTest {
    private static final String TABS = "[{'name': 'a', 'title': 'Column:Amount'}, {'name': 'b', 'title': 'Second'}]";

    @AutoClose
    private static final TwoReleases RELEASES = new TwoReleases();

    private final Client ada = TestHost.shop().newTenant();
    private final String dashboard = ada.blank("Tabs");

    /** Both tabs have a widget in the same corner. */
    @BeforeEach
    void addTabs() {
        save(
                        ada,
                        dashboard,
                        "'tabs': " + TABS,
                        text("One", "'x': 0, 'y': 0"),
                        text("Two", "'x': 0, 'y': 0, 'tab': 'b'"),
                        text("Three", "'tab': 'b'"))
                .expect(200);
    }

    @Test
    void eachTabIsAGridOfItsOwnAndTheFirstIsTheDefault() {
        Reply second = ada.post(dashboard + "/render", "{'viewName': 'b', 'locale': 'de'}")
                .has("/activeViewName", "'b'");

        assertThat(second.each("/widgets", "title", "x", "y")).containsExactly("Two=0=0", "Three=4=0");
        assertThat(second.each("/tabs", "title")).containsExactly("Betrag", "Second");
        assertThat(ada.post(dashboard + "/render").each("/widgets", "title")).containsExactly("One");
        assertThat(titles(ada.get(dashboard).has("/tabs", TABS).has("/widgetCount", "3")))
                .containsExactly("One");
        assertThat(titles(ada.get(dashboard + "?viewName=b"))).containsExactly("Two", "Three");
        ada.post(dashboard + "/widgets/" + second.text("/widgets/1/id") + "/render")
                .has("/title", "'Three'")
                .has("/x", "4");
        assertThat(ada.post(dashboard + "/render", "{'viewName': 'B'}").faults())
                .containsExactly("viewName");
    }

    @Test
    void aSaveThatKnowsNothingOfTabsLeavesTheOthersWhole() {
        Reply second = ada.get(dashboard + "?viewName=b");

        assertThat(titles(save(ada, dashboard, "", text("New", "")))).containsExactly("New");
        assertThat(titles(save(ada, dashboard, ""))).isEmpty();
        // Such a client may also send back members that it does not know.
        ada.send("PUT", dashboard + "/content", ada.get(dashboard).body().getBytes(UTF_8))
                .expect(200);

        assertThat(ada.get(dashboard + "?viewName=b").has("/tabs", TABS).at("/widgets"))
                .isEqualTo(second.at("/widgets"));
    }

    @Test
    void tabsAreOrderedEmptiedAndDeletedAndHistoryBringsThemBack() {
        String uid = ada.get(dashboard).text("/uid");
        String two = "'id': '" + ada.get(dashboard + "?viewName=b").text("/widgets/0/id") + "'";

        save(ada, dashboard, "'tabs': [{'name': 'b'}, {'name': 'a'}]", text("Two", two));
        assertThat(all()).containsExactly("Two=null", "One=a");
        save(ada, dashboard, "'allTabs': true", text("Two", two + ", 'tab': 'a'"));
        assertThat(all()).containsExactly("Two=a");
        save(ada, dashboard, "'tabs': []").has("/tabs", "[]").has("/widgets", "[]");

        assertThat(ada.get("/api/dashboards/uid/" + uid + "/versions")
                        .each("", "message")
                        .subList(1, 3))
                .containsExactly("Moved \"Two\"; Removed \"One\"", "Changed the tabs; Removed \"Three\"");
        ada.post("/api/dashboards/uid/" + uid + "/restore", "{'version': 2}").expect(200);
        assertThat(all()).containsExactly("One=null", "Two=b", "Three=b");
    }

    @Test
    void singleWidgetsAreAddedMovedAndRemovedOnAnyTab() {
        String added = ada.post(dashboard + "/widgets", text("Four", "'tab': 'b'"))
                .has("/placement/x", "8")
                .header("Location");

        ada.put(added, text("Four", "")).has("/tab", "'b'");
        ada.put(added, text("Four", "'tab': 'a'")).has("/placement/x", "4");
        ada.put(added, text("Four", "'tab': 'b', 'x': 0, 'y': 0")).expect(422);
        ada.delete(added).expect(204);
        assertThat(all()).containsExactly("One=null", "Two=b", "Three=b");
    }

    @Test
    void badTabsAreRefusedByName() {
        String many =
                IntStream.range(0, 21).mapToObj(i -> "{'name': 't" + i + "'}").collect(Collectors.joining(","));

        assertThat(save(ada, dashboard, "'tabs': [{'name': 'a'}, {'name': 'a'}]")
                        .faults())
                .containsExactly("tabs");
        assertThat(save(ada, dashboard, "'tabs': [{'name': 'a', 'title': ' '}]").faults())
                .containsExactly("tabs[0].title");
        assertThat(save(ada, dashboard, "'tabs': [" + many + "]").expect(422).text("/detail"))
                .contains("at most 20 tabs");
        assertThat(save(ada, dashboard, "", text("Lost", "'tab': 'c'"))
                        .expect(422)
                        .text("/detail"))
                .contains("the tab 'c'");
        assertThat(save(ada, ada.imported("Shop.Tabs"), "'tabs': [{'name': 'first'}]")
                        .expect(422)
                        .text("/detail"))
                .contains("name of a view");
        ada.get(dashboard).has("/version", "2");
    }

    @Test
    void aDocumentShowsTheFirstTabCopiesAllAndLosesNoneWhenAClientDropsThem() {
        ObjectNode document = documentOf(dashboard);
        List<String> ids = ada.get(dashboard + "?allTabs=true").each("/widgets", "id");

        assertThat(document.path("panels").findValuesAsText("title")).containsExactly("One");
        assertThat(titles(ada.get(saved(document.deepCopy().put("uid", "copy")) + "?viewName=b")))
                .containsExactly("Two", "Three");
        document.remove("x-dashboards");
        saved(document.put("title", "Renamed"));

        assertThat(ada.get(dashboard + "?allTabs=true").has("/tabs", TABS).each("/widgets", "id"))
                .isEqualTo(ids);
    }

    @Test
    void grafanaPanelsKeepTheirMembersAndPlacesThroughRandomMovesBetweenTabs() {
        var random = new Random(7);
        for (String source : List.of("panels", "rows")) {
            String imported = saved(GrafanaDocuments.withoutIdentity(GrafanaDocuments.fixture(source)));
            List<String> members = membersOfPanels(documentOf(imported));
            for (int round = 0; round < 12; round++) {
                List<String> names = new ArrayList<>(List.of("a", "b", "c", "d"));
                Collections.shuffle(names, random);
                List<String> kept = names.subList(0, 1 + random.nextInt(3));
                var content = (ObjectNode) ada.get(imported + "?allTabs=true").at("");
                ArrayNode tabs = content.put("allTabs", true).putArray("tabs");
                kept.forEach(name -> tabs.addObject().put("name", name));
                content.path("widgets")
                        .forEach(widget -> ((ObjectNode) widget).put("tab", kept.get(random.nextInt(kept.size()))));

                Reply edited = ada.send(
                                "PUT", imported + "/content", content.toString().getBytes(UTF_8))
                        .expect(200);
                ObjectNode document = documentOf(imported);
                saved(document);

                assertThat(membersOfPanels(document))
                        .containsExactlyInAnyOrderElementsOf(members)
                        .isNotEmpty();
                assertThat(places(ada.get(imported + "?allTabs=true")))
                        .containsExactlyInAnyOrderElementsOf(places(edited));
            }
        }
    }

    @Test
    void theGridsApiSeesAndSavesTheFirstTabAlone() {
        Reply grid = ada.post("/api/v3/grids", "{'_links': {'scope': {'href': '/my/page'}}}")
                .expect(201);
        String page = grid.text("/_links/dashboard/href");
        save(ada, page, "'tabs': " + TABS, text("One", "'x': 0, 'y': 0"), text("Two", "'x': 0, 'y': 4, 'tab': 'b'"))
                .expect(200);

        assertThat(ada.get(grid.header("Location")).at("/widgets")).hasSize(1);
        ada.patch(grid.header("Location"), "{'rowCount': 3}").expect(422);
        ada.patch(grid.header("Location"), "{'widgets': []}").expect(200);
        assertThat(titles(ada.get(page + "?allTabs=true").has("/tabs", TABS))).containsExactly("Two");
    }

    @Test
    void aPublicLinkAndAStreamShowATab() {
        Link link = Link.to(ada, dashboard, "");

        assertThat(link.viewer().get(link.api()).each("/dashboard/panels", "title"))
                .containsExactly("One");
        assertThat(link.viewer().get(link.api() + "?allTabs=true").each("/dashboard/panels", "tab"))
                .containsExactly("null", "b", "b");
        assertThat(link.render("{'viewName': 'b'}").each("/widgets", "title")).containsExactly("Two", "Three");
        try (var events = new Events(ada, dashboard + "/stream?viewName=b")) {
            assertThat(events.start(2).values())
                    .extracting(widget -> widget.text("/title"))
                    .containsExactlyInAnyOrder("Two", "Three");
            save(ada, dashboard, "'tabs': []");
            events.expectEnd("Gone");
        }
    }

    @Test
    void aResyncKeepsTabsAndUpdatesAWidgetThatWasMovedToOne() {
        Client older = RELEASES.older.newTenant();
        String report = older.imported("Report");
        var content = (ObjectNode) older.get(report).at("");
        content.set("tabs", Reply.parse(TABS));
        content.path("widgets").forEach(widget -> ((ObjectNode) widget).put("tab", "a"));
        ((ObjectNode) content.at("/widgets/1")).put("tab", "b");
        older.send("PUT", report + "/content", content.toString().getBytes(UTF_8))
                .expect(200);
        Client newer = older.at(RELEASES.newer);

        Reply resync = newer.post(report + "/resync").has("/tabs", TABS).has("/conflicts", "[]");

        assertThat(titles(resync)).containsExactly("Widget:Report.Visits", "Widget:Report.Now", "Widget:Report.Outro");
        assertThat(newer.get(report + "?viewName=b").text("/widgets/0/configJson"))
                .contains("Welcome");
        assertThat(titles(newer.get(report + "?viewName=places").has("/tabs", TABS)))
                .containsExactly("Widget:Report.places.Visits");
    }

    private List<String> all() {
        return ada.get(dashboard + "?allTabs=true").each("/widgets", "titleLocalizationKey", "tab");
    }

    private ObjectNode documentOf(String path) {
        return (ObjectNode)
                ada.get("/api/dashboards/uid/" + ada.get(path).text("/uid")).at("/dashboard");
    }

    private String saved(ObjectNode document) {
        String uid = ada.send("POST", "/api/dashboards/db", ("{\"dashboard\":" + document + "}").getBytes(UTF_8))
                .expect(200)
                .text("/uid");
        return "/dashboards/" + ada.get("/dashboards/by-uid/" + uid).text("/id");
    }

    /** Each panel, wherever it stands, without its place and the panels that are folded into it. */
    private static List<String> membersOfPanels(JsonNode holder) {
        return holder.findValues("panels").stream()
                .flatMap(JsonNode::valueStream)
                .filter(JsonNode::isObject)
                .flatMap(panel -> Stream.concat(
                        Stream.of(((ObjectNode) panel)
                                .deepCopy()
                                .remove(List.of("gridPos", "panels"))
                                .toString()),
                        membersOfPanels(panel).stream()))
                .toList();
    }

    private static List<String> places(Reply detail) {
        return detail.at("/widgets")
                .valueStream()
                .map(widget -> widget.path("id")
                        + widget.path("tab").asText(detail.text("/tabs/0/name"))
                        + widget.path("placement"))
                .toList();
    }

    private static List<String> titles(Reply detail) {
        return detail.each("/widgets", "titleLocalizationKey");
    }

    private static Reply save(Client client, String path, String members, String... widgets) {
        return client.put(
                path + "/content",
                "{'name': 'Tabs', 'widgets': [" + String.join(",", widgets) + "]"
                        + (members.isEmpty() ? "" : ", " + members) + "}");
    }

    private static String text(String title, String members) {
        return "{'widgetType': 'Text', 'configJson': '{}', 'width': 4, 'height': 2, 'titleLocalizationKey': '" + title
                + "'" + (members.isEmpty() ? "" : ", " + members) + "}";
    }
}
