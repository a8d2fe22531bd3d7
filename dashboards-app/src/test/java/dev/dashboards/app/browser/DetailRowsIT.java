package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.DISTANCE;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.bars;
import static dev.dashboards.app.browser.Trips.widget;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Position;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DetailRowsIT {
    private static final String DELAYS = "{'name': 'Delays', 'aggregation': 'Count', 'where': {'Late': true}}";
    private static final String BOTH = "'measures': [" + DISTANCE + ", " + DELAYS + "]";
    private static final String STACKS = widget(
            "Chart",
            "Stacks",
            "{'chartType': 'Bar', 'groupBy': 'Day:Quarter', 'seriesBy': 'Mode', 'stacked': true, 'colors': {'Bus': 'blue', 'Tram': 'red'}, 'measures': ["
                    + DISTANCE + "]}");
    private static final String YEAR = "?from=2025-01-01&to=2025-12-31";

    private final Client ada = Trips.SERVER.newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static List<String> ids(String where, String order) {
        return Trips.DATABASE.select(
                "select id from trips where day >= '2025-01-01' and " + where + " order by " + order);
    }

    /** Checks all the rows by their download, and closes the dialog. */
    private static void assertRows(Tab tab, String where) {
        List<String> ids = ids(where, "id");
        assertThat(tab.page.locator("dialog:modal dash-pager")).containsText(" of " + ids.size());
        String csv = Scratch.read(
                tab.page.waitForDownload(tab.answer("Download CSV")::click).path());
        Assertions.assertThat(csv.lines().skip(1).map(line -> line.split(",", -1)[0]))
                .containsExactlyInAnyOrderElementsOf(ids);
        tab.press("Escape");
        assertThat(tab.page.locator("dialog:modal")).hasCount(0);
    }

    @Test
    void aBarOffersItsRowsWhichCanBeSortedAndPaged() {
        try (Tab tab = Trips.open(ada, YEAR, widget("Kpi", "Total", "{" + BOTH + "}"), STACKS)) {
            Trips.click(tab, bars(tab, "Stacks").nth(1));
            assertAccessible(tab, tab.item("Filter"));
            tab.item("See rows").click();
            String bar = "mode = 'Bus' and day between '2025-04-01' and '2025-06-30'";
            assertThat(tab.named(AriaRole.DIALOG, "Rows behind Stacks"))
                    .containsText("Q2 2025 · Bus · Distance: " + Trips.distance(bar));
            assertRows(tab, bar);

            tab.tile("Total").locator("[data-kpi-measure] button").click();
            assertRows(tab, "late");
            Locator figure = tab.tile("Total").locator("[data-kpi-value] button");
            figure.press("Enter");
            tab.answer("Id").click();
            assertThat(tab.page.locator("dialog th[aria-sort=ascending]")).hasText("Id");
            tab.answer("Id").click();
            assertThat(tab.page.locator("dialog th[aria-sort=descending]")).hasText("Id");
            tab.answer("Next page").press("Enter");
            assertThat(tab.page.locator("dialog td").first())
                    .hasText(ids("true", "id desc").get(50));
            assertAccessible(tab, tab.answer("Next page"));
            tab.press("Escape");
            assertThat(figure).isFocused();

            tab.tile("Stacks").locator(".canvas").focus();
            tab.press("End", "Enter", "ArrowDown", "Enter");
            assertRows(tab, "day >= '2025-10-01'");
            Tab.button(tab.tile("Stacks"), "Show as table").click();
            Tab.button(tab.tile("Stacks"), "Q1 2025").focus();
            tab.press("ArrowRight", "ArrowRight", "ArrowDown", "Enter", "Enter");
            assertTotal(tab, "mode = 'Tram' and day between '2025-04-01' and '2025-06-30'");
        }
    }

    @Test
    void cellsTotalsAndGroupsHaveExactlyTheirRows() {
        try (Tab tab = Trips.open(
                ada,
                YEAR + "&f.Km.gte=3",
                widget(
                        "Pivot",
                        "Cells",
                        "{'rowFields': ['City'], 'columnFields': ['Mode'], 'totals': true, " + BOTH + "}"),
                widget(
                        "Table",
                        "Groups",
                        "{'groupBy': ['Day:DayOfWeek', 'Late'], 'sort': ['Day', 'Late'], 'totals': true, " + BOTH
                                + "}"))) {
            Locator cells = tab.tile("Cells");
            cells.locator("tbody tr").last().locator("td button").nth(3).click();
            tab.item("See rows").click();
            assertRows(tab, "km >= 3 and city is null and mode = 'Tram' and late");
            cells.locator("tfoot td button").first().click();
            tab.item("See rows").click();
            assertRows(tab, "km >= 3 and mode = 'Bus'");
            Tab.button(cells, "Graz").press("Tab");
            tab.press("ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "Enter", "End", "Enter");
            assertRows(tab, "km >= 3 and city = 'Linz'");

            // No filter says "on Mondays", so the rows are all that a click can mean.
            tab.tile("Groups").locator("tbody td.number button").first().click();
            assertRows(tab, "km >= 3 and extract(isodow from day) = 1 and not late");
            tab.tile("Groups").locator("tfoot td button").last().click();
            assertRows(tab, "km >= 3 and late");
        }
    }

    @Test
    void aClickFiltersAtOnceWithoutRowsAndAFirstTapOnlyShowsTheTooltip() {
        String chart = widget(
                "Chart", "Cities", "{'chartType': 'Bar', 'groupBy': 'City', 'sort': ['key']}", "'queryName': 'Totals'");
        String page = DemoServer.pageOf(ada, Trips.dashboard(ada, "Trips", "", TOTAL, chart));
        try (Tab tab = Tab.open(ada, page, Tab.desktop().setHasTouch(true))) {
            Position graz = Trips.middleOf(bars(tab, "Cities").nth(0));
            Position linz = Trips.middleOf(bars(tab, "Cities").nth(1));
            tab.page.touchscreen().tap(graz.x, graz.y);
            assertThat(tab.tile("Cities").locator(".tooltip")).containsText("Graz");
            tab.page.touchscreen().tap(linz.x, linz.y);
            assertThat(tab.tile("Cities").locator(".tooltip")).containsText("Linz");
            Assertions.assertThat(tab.page.url()).doesNotContain("City");
            tab.page.touchscreen().tap(linz.x, linz.y);
            assertTotal(tab, "city = 'Linz'");
        }
    }

    @Test
    void anEmbeddedViewHasRowsInItsLanguageAndAPublicLinkHasNone() {
        String dashboard = Trips.dashboard(ada, "Trips", "", TOTAL, STACKS);
        try (Tab tab = Trips.embed(ada, dashboard, "locale='de' period='2025-01-01..2025-03-31'")) {
            Trips.click(tab, bars(tab, "Stacks"));
            tab.item("Zeilen anzeigen").click();
            assertThat(tab.named(AriaRole.DIALOG, "Zeilen zu Stacks").locator("tbody tr"))
                    .hasCount(ids("mode = 'Bus' and day < '2025-04-01'", "id").size());
        }
        try (Tab tab = Trips.visit(Link.to(ada, dashboard, ""), "")) {
            assertTotal(tab, "true");
            assertThat(tab.page.locator("[data-kpi-value] button")).hasCount(0);
        }
    }
}
