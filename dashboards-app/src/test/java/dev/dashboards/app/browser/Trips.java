package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Position;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.List;
import org.assertj.core.api.Assertions;

/** A server with a trip for each day of 2024 and 2025, and what the tests of reading a dashboard share. */
final class Trips {
    static final TestDatabase DATABASE = TestDatabase.create().execute("""
            create table trips as
            select n as id, date '2023-12-31' + n as day, (array['Graz', 'Linz', 'Wien', null])[n % 4 + 1] as city,
                   (array['Bus', 'Tram', 'Tram'])[n % 3 + 1] as mode, n % 10 + 1 as km, n % 5 = 0 as late
            from generate_series(1, 731) as n""");

    static final String QUERIES = """
            sources: { db: { url: "${SHOP_URL}" } }
            limits: { requestsPerMinute: 0 }
            queries:
              Trips:
                source: db
                table: trips
                sharedAcrossTenants: true
                timeColumn: Day
                detailColumns: [Id, Day, Km]
                columns: { Id: { type: number }, Day: { type: date }, City: { type: text }, Mode: { type: text }, Km: { type: number }, Late: { type: boolean } }
              Totals:
                source: db
                table: trips
                sharedAcrossTenants: true
                columns: { Day: { type: date }, City: { type: text }, Km: { type: number } }
            """;

    static final String DISTANCE = "{'name': 'Distance', 'aggregation': 'Sum', 'field': 'Km'}";
    static final String TOTAL = widget("Kpi", "Total", "{'measures': [" + DISTANCE + "]}");

    private static final LoopbackApp HOST = Scratch.UNTIL_EXIT.add(new LoopbackApp());

    static final TestServer SERVER = TestServer.start(DATABASE, QUERIES + "allowedOrigins: ['" + HOST.url() + "']");

    private Trips() {}

    static String widget(String kind, String title, String config, String... members) {
        return Client.widget(
                kind,
                config,
                "'width': 6, 'height': 3, 'titleLocalizationKey': '" + title + "', "
                        + String.join(", ", members.length == 0 ? List.of("'queryName': 'Trips'") : List.of(members)));
    }

    static String onTab(String tab, String widget) {
        return "{'tab': '" + tab + "', " + widget.substring(1);
    }

    /** Saves a new dashboard with further members of its content, and returns its path in the API. */
    static String dashboard(Client owner, String name, String members, String... widgets) {
        String dashboard = owner.blank(name);
        save(owner, dashboard, name, members, widgets);
        return dashboard;
    }

    static void save(Client owner, String dashboard, String name, String members, String... widgets) {
        owner.put(
                        dashboard + "/content",
                        "{'name': '%s', 'allTabs': true, %s'widgets': [%s]}"
                                .formatted(name, members.isEmpty() ? "" : members + ", ", String.join(",", widgets)))
                .expect(200);
    }

    static Tab open(Client owner, String search, String... widgets) {
        return Tab.open(
                owner, DemoServer.pageOf(owner, dashboard(owner, "Trips", "", widgets)) + search, Tab.desktop());
    }

    /** Opens a page of another origin that shows the dashboard in a {@code <dashboard-view>}. */
    static Tab embed(Client owner, String dashboard, String attributes) {
        String uid = owner.get(dashboard).text("/uid");
        HOST.serve(
                "/" + uid, 200, "text/html; charset=utf-8", """
                <!doctype html><html lang="en"><title>Transport</title>
                <dashboard-view dashboard="%s" token="%s" %s></dashboard-view>
                <script type="module" src="%s/dashboard-view.js"></script>
                """.formatted(uid, owner.jwt(), attributes, owner.url()));
        var tab = new Tab(Tab.desktop());
        tab.page.navigate(HOST.url() + "/" + uid);
        return tab;
    }

    static Tab visit(Link link, String search) {
        var tab = new Tab(Tab.desktop());
        tab.page.navigate(link.owner().url() + "/public-dashboards/" + link.token() + search);
        return tab;
    }

    static String distance(String where) {
        return DATABASE.select("select to_char(sum(km), 'FM999,999') from trips where " + where)
                .get(0);
    }

    static void assertTotal(Tab tab, String where) {
        assertThat(tab.tile("Total").locator("[data-kpi-value]")).hasText(distance(where));
    }

    /** The bars of the theme's first colour, from the left. */
    static Locator bars(Tab tab, String title) {
        return tab.tile(title).locator("path[fill='rgb(68, 104, 232)']");
    }

    /** The middle of a shape. The drawing as a whole takes the pointer, not the shape's own element. */
    static Position middleOf(Locator shape) {
        shape.waitFor();
        BoundingBox box = shape.boundingBox();
        return new Position(box.x + box.width / 2, box.y + box.height / 2);
    }

    static void click(Tab tab, Locator shape) {
        Position middle = middleOf(shape);
        tab.page.mouse().click(middle.x, middle.y);
    }

    static void assertAccessible(Tab tab, Locator whenShown) {
        Assertions.assertThat(Axe.seriousViolations(tab, whenShown)).isEmpty();
    }
}
