package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every type of chart, from the database to the drawing and back as filters. */
class ChartsIT {

    private static final String TABLES = """
            create table sales (country text, state text, origin text, goal text, amount numeric, day date);
            insert into sales values
              ('USA', 'CA', 'Home', 'Cart', 40, '2026-03-02'), ('DEU', 'TX', 'Cart', 'Home', 25, '2026-03-03'),
              ('DEU', 'CA', 'Home', 'Home', 20, '2026-04-06'), ('Atlantis', 'TX', 'Cart', 'Exit', 10, '2026-04-07'),
              ('USA', 'CA', 'Home', 'Cart', 5, '2025-03-03');
            """;
    private static final String QUERIES = """
            sources: { db: { url: "${SHOP_URL}" } }
            queries:
              Sales:
                source: db
                table: sales
                sharedAcrossTenants: true
                timeColumn: Day
                columns:
                  Country: { type: text }
                  State: { type: text }
                  Origin: { type: text }
                  Goal: { type: text }
                  Amount: { type: number }
                  Day: { type: date }
            """;
    private static final String SOLD_AND_ROWS = """
            'measures': [{'name': 'Sold', 'aggregation': 'Sum', 'field': 'Amount'},
              {'name': 'Rows', 'aggregation': 'Count', 'chartType': 'Line', 'axis': 'Right'}]""";
    private static final String BLUE = "path[fill='rgb(68, 104, 232)']";

    private static final LoopbackApp HOST = Scratch.UNTIL_EXIT.add(new LoopbackApp());

    private static TestServer server;

    private final Client ada = server.newTenant();
    private final String dashboard = ada.blank("Sales");

    @BeforeAll
    static void start() {
        Chromium.get();
        server = TestServer.start(
                TestDatabase.create().execute(TABLES), QUERIES + "allowedOrigins: ['" + HOST.url() + "']");
    }

    private void add(String kind, String title, String config) {
        String members = "'width': 4, 'height': 3, 'titleLocalizationKey': '%s', 'queryName': 'Sales'";
        ada.post(dashboard + "/widgets", Client.widget(kind, "{" + config + "}", members.formatted(title)))
                .expect(201);
    }

    /** A chart that has its type as its title, and by default sums the amounts. */
    private void chart(String type, String groupBy, String more) {
        String measure = more.contains("'measures'") ? "" : ", 'field': 'Amount'";
        add("Chart", type, "'chartType': '%s', 'groupBy': '%s'%s%s".formatted(type, groupBy, measure, more));
    }

    private Tab open() {
        add("Kpi", "Sum", "'kind': 'query-aggregate', 'field': 'Amount'");
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop().setViewportSize(1440, 2000));
    }

    private void addEveryType() {
        for (String type : List.of("Bar", "HorizontalBar", "Line", "Area", "Pie", "Donut", "Funnel", "Waterfall")) {
            chart(type, "Country", ", 'labels': true");
        }
        for (String type : List.of("Treemap", "Sankey", "Heatmap")) {
            chart(type, "Origin", ", 'seriesBy': 'Goal'");
        }
        chart("Scatter", "Country", ", " + SOLD_AND_ROWS);
        chart("BoxPlot", "State", "");
        chart("Regions", "Country", "");
        add("Chart", "States", "'chartType': 'Regions', 'groupBy': 'State', 'field': 'Amount'");
    }

    private static Locator text(Tab tab, String title, String text) {
        return tab.tile(title).locator(".canvas svg").getByText(text, new Locator.GetByTextOptions().setExact(true));
    }

    private static void assertDraws(Tab tab, String title, String... texts) {
        for (String one : texts) {
            assertThat(text(tab, title, one).first()).isVisible();
        }
    }

    /** The drawing as a whole takes the pointer, not a shape's own element. */
    private static void pointAt(Tab tab, Locator shape) {
        assertThat(shape).isVisible();
        BoundingBox box = shape.boundingBox();
        tab.page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    }

    private static void click(Tab tab, Locator shape) {
        pointAt(tab, shape);
        tab.page.mouse().down();
        tab.page.mouse().up();
    }

    private static void assertClickGives(Tab tab, Locator shape, String sum) {
        Locator figure = tab.tile("Sum").locator("[data-kpi-value]");
        click(tab, shape);
        assertThat(figure).hasText(sum);
        tab.page.goBack();
        assertThat(figure).hasText("100");
    }

    private static void assertEveryTypeIsDrawn(Tab tab) {
        for (String type : List.of("Bar", "HorizontalBar", "Line", "Area")) {
            assertDraws(tab, type, "Atlantis", "USA", "45");
        }
        for (String type : List.of("Pie", "Donut")) {
            assertThat(tab.tile(type).getByRole(AriaRole.LISTITEM))
                    .hasText(new String[] {"DEU45%", "USA45%", "Atlantis10%"});
        }
        assertDraws(tab, "Funnel", "Atlantis", "10", "↳ 22.2%");
        assertDraws(tab, "Waterfall", "DEU", "45", "Total");
        assertDraws(tab, "Treemap", "Home · 65", "Cart", "45");
        assertThat(text(tab, "Sankey", "Home")).hasCount(2);
        assertDraws(tab, "Heatmap", "Exit", "45", "25");
        assertDraws(tab, "Scatter", "Sold", "Rows", "Atlantis");

        pointAt(
                tab,
                tab.tile("BoxPlot").locator("path[stroke='rgb(68, 104, 232)']").first());
        assertThat(tab.tile("BoxPlot").locator(".tooltip .entry"))
                .hasText(new String[] {"Maximum40", "Upper quartile30", "Median20", "Lower quartile12.5", "Minimum5"});
        assertThat(tab.tile("Regions").getByRole(AriaRole.NOTE)).hasText("Not on the map: Atlantis (10)");
        pointAt(tab, strongestRegion(tab));
        assertThat(tab.tile("States").locator(".tooltip"))
                .hasText(Pattern.compile("CA · California.*65", Pattern.DOTALL));
    }

    private static Locator strongestRegion(Tab tab) {
        return tab.tile("States").locator("path[fill='rgb(68,104,232)']");
    }

    @Test
    void everyTypeDrawsItsFiguresAlsoOnAPublicLink() {
        addEveryType();
        try (Tab owner = open();
                var visitor = new Tab(Tab.desktop().setViewportSize(1440, 2000))) {
            assertEveryTypeIsDrawn(owner);
            owner.button("Share").click();
            owner.button("Create public link").click();
            visitor.page.navigate(owner.named(AriaRole.TEXTBOX, "Link").inputValue());
            assertEveryTypeIsDrawn(visitor);
        }
    }

    @Test
    void everyTypeDrawsInAViewOnAnotherOrigin() {
        addEveryType();
        HOST.serve("/charts", 200, "text/html; charset=utf-8", """
                <!doctype html><title>Shop</title>
                <script src="%s/dashboard-view.js"></script>
                <dashboard-view dashboard="%s" token="%s"></dashboard-view>
                """.formatted(
                        ada.url(), ada.get(dashboard).text("/uid"), ada.jwt()));
        try (var tab = new Tab(Tab.desktop().setViewportSize(1440, 2000))) {
            tab.page.navigate(HOST.url() + "/charts");
            assertEveryTypeIsDrawn(tab);
        }
    }

    @Test
    void everyTypeSaysWhenThereAreNoRows() {
        addEveryType();
        try (Tab tab = open()) {
            tab.page.navigate(tab.page.url() + "?f.Country.eq=Nowhere");
            assertThat(tab.page.locator("dash-chart").getByText("No data")).hasCount(15);
        }
    }

    @Test
    void aClickFiltersToTheRowsOfItsShape() {
        chart("Bar", "Amount:20", "");
        chart("Heatmap", "Origin", ", 'seriesBy': 'Goal'");
        chart("Treemap", "Origin", ", 'seriesBy': 'Goal'");
        chart("Sankey", "Origin", ", 'seriesBy': 'Goal', 'colors': {'Exit': '#123456'}");
        chart("Line", "Day:Year", ", 'labels': true");
        chart("HorizontalBar", "Day:DayOfWeek", "");
        for (String type : List.of("Funnel", "Waterfall")) {
            chart(type, "Goal", ", 'colors': {'Exit': '#123456'}");
        }
        add("Chart", "States", "'chartType': 'Regions', 'groupBy': 'State', 'field': 'Amount'");
        try (Tab tab = open()) {
            assertDraws(tab, "Bar", "0–20", "20–40");
            assertClickGives(tab, tab.tile("Bar").locator(BLUE).first(), "15");
            assertClickGives(tab, text(tab, "Heatmap", "25"), "25");
            assertClickGives(tab, text(tab, "Treemap", "20"), "20");
            for (String type : List.of("Sankey", "Funnel", "Waterfall")) {
                assertClickGives(tab, tab.tile(type).locator("path[fill='#123456']"), "10");
            }
            assertClickGives(tab, tab.tile("Line").locator(BLUE).last(), "95");
            assertThat(tab.tile("States").locator(".scale")).hasText("3565");
            assertClickGives(tab, strongestRegion(tab), "65");

            Tab.button(tab.tile("HorizontalBar"), "Show as table").click();
            assertThat(tab.tile("HorizontalBar").locator("tbody th")).hasText(new String[] {"Monday", "Tuesday"});
            assertThat(tab.tile("HorizontalBar").locator("tbody button")).hasCount(0);
        }
    }

    @Test
    void measuresStandBesideLastYearInTheLegendTheTooltipAndTheTable() {
        chart(
                "Bar",
                "Day:Month",
                ", 'period': '2026-03-01..2026-04-30', 'compare': 'PreviousYear', 'goal': 500, " + SOLD_AND_ROWS);
        try (Tab tab = open()) {
            Locator tile = tab.tile("Bar");
            assertThat(tile.getByRole(AriaRole.LISTITEM)).hasText(new String[] {
                "Sold", "Sold, last year", "Rows (right axis)", "Rows, last year (right axis)", "Goal: 500"
            });
            assertDraws(tab, "Bar", "500");
            pointAt(tab, tile.locator(BLUE).first());
            assertThat(tile.locator(".tooltip .entry")).hasText(new String[] {
                "Sold65", "Sold, last year (Mar 2025)5", "Rows2", "Rows, last year (Mar 2025)1"
            });
            Tab.button(tile, "Show as table").click();
            assertThat(tile.locator("tbody tr").first().locator("td")).hasText(new String[] {"65", "5", "2", "1"});
        }
    }

    private static String colorOf(Tab tab, String title, String label) {
        return (String) tab.tile(title)
                .getByRole(AriaRole.LISTITEM)
                .filter(new Locator.FilterOptions().setHasText(label))
                .locator(".swatch")
                .evaluate("swatch => getComputedStyle(swatch).color");
    }

    @Test
    void aLabelKeepsItsColourAcrossChartsAndFilters() {
        chart("Pie", "Goal", "");
        chart("Bar", "Country", ", 'seriesBy': 'Goal'");
        try (Tab tab = open()) {
            List<String> labels = List.of("Cart", "Home", "Exit");
            List<String> slices =
                    labels.stream().map(label -> colorOf(tab, "Pie", label)).toList();
            assertThat(slices).doesNotHaveDuplicates();
            assertThat(labels).map(label -> colorOf(tab, "Bar", label)).isEqualTo(slices);

            tab.page.navigate(tab.page.url() + "?f.Goal.eq=Exit");
            assertThat(tab.tile("Pie").locator("path[fill='" + slices.get(2) + "']"))
                    .hasCount(1);
        }
    }

    @Test
    void aChartWhoseCodeCannotBeLoadedShowsItsFigures() {
        chart("Funnel", "Country", "");
        try (Tab tab = Tab.open(ada, "/", Tab.desktop()).expecting("ERR_FAILED")) {
            tab.page.route("**/funnel-plot*", route -> route.abort());
            tab.page.navigate(ada.url() + DemoServer.pageOf(ada, dashboard));
            assertThat(tab.tile("Funnel").getByRole(AriaRole.NOTE)).containsText("could not be loaded");
            assertThat(tab.tile("Funnel").locator("tbody tr").last().locator("td"))
                    .hasText(new String[] {"10", "22.2%"});
        }
    }
}
