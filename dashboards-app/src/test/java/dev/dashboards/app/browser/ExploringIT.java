package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import dev.dashboards.http.support.Client;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExploringIT {

    private static final int SCRIPT_BUDGET = 400_000;
    private static final String BY_REGION = "{'groupBy': 'Region', 'chartType': '%s'}";

    private final Client ada = DemoServer.SHARED.admin("acme");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static String widget(String kind, String title, String query, String config) {
        return Client.widget(
                kind,
                config,
                "'width': 4, 'height': 3, 'titleLocalizationKey': '%s', 'queryName': '%s'".formatted(title, query));
    }

    private String pageWith(List<String> widgets) {
        String dashboard = ada.blank("Explored");
        ada.put(dashboard + "/content", "{'name': 'Explored', 'widgets': [" + String.join(",", widgets) + "]}")
                .expect(200);
        return DemoServer.pageOf(ada, dashboard);
    }

    private String ordersPage() {
        return pageWith(List.of(
                widget("Kpi", "Count", "Demo.Orders", "{'kind': 'query-aggregate'}"),
                widget("Chart", "Bars", "Demo.Orders", BY_REGION.formatted("Bar")),
                widget(
                        "Chart",
                        "Slices",
                        "Demo.Orders",
                        "{'groupBy': 'Channel', 'chartType': 'Pie', 'colors': {'Partners': 'blue'}}"),
                widget("Pivot", "Cells", "Demo.Orders", "{'rowFields': ['Region'], 'columnFields': ['Status']}"),
                widget("Table", "Quakes", "Demo.Earthquakes", "{}"),
                widget("Markdown", "Note", "Demo.Orders", "{'content': '**Bold**'}")));
    }

    private static void assertCounts(Tab tab, String where) {
        String count = DemoServer.SHARED
                .database()
                .select("select to_char(count(*), 'FM999,999') from dashboards_demo.orders where tenant = 'acme' and "
                        + where)
                .get(0);
        assertThat(tab.tile("Count").locator("[data-kpi-value]")).hasText(count);
    }

    /** The first bar, or the slice that the config makes blue. */
    private static Locator firstShape(Tab tab, String title) {
        return tab.tile(title).locator("path[fill='rgb(68, 104, 232)']").first();
    }

    /** The drawing as a whole takes the click, not the shape's own element. */
    private static void clickFirstShape(Tab tab, String title) {
        firstShape(tab, title).click(new Locator.ClickOptions().setForce(true));
        tab.item("Filter").click();
    }

    @Test
    void aClickOnABarASliceOrACellFiltersTheWholeDashboard() {
        try (Tab tab = Tab.open(ada, ordersPage(), Tab.desktop())) {
            clickFirstShape(tab, "Bars");
            assertCounts(tab, "region = 'Africa'");
            assertThat(tab.tile("Quakes")).containsText("Ignores Region");
            clickFirstShape(tab, "Slices");
            assertCounts(tab, "region = 'Africa' and channel = 'Partners'");
            tab.button("Remove filter Region is Africa").click();
            assertCounts(tab, "channel = 'Partners'");

            tab.tile("Cells")
                    .locator("tbody tr")
                    .last()
                    .locator("td button")
                    .first()
                    .click();
            tab.item("Filter").click();
            assertThat(tab.page).hasURL(Pattern.compile("f.Channel.eq=Partners&f.Region.eq=Europe&f.Status.eq=\\w+$"));
            tab.page.reload();
            assertCounts(
                    tab,
                    "channel = 'Partners' and region = 'Europe' and status = '"
                            + tab.page.url().replaceFirst(".*=", "") + "'");
        }
    }

    @Test
    void nothingInvitesAClickThatWouldBeLost() {
        try (Tab tab = Tab.open(ada, "/", Tab.desktop())) {
            String page = ada.url() + ordersPage();
            Runnable release = tab.hold("/fields");
            tab.page.waitForResponse("**/render", () -> tab.page.navigate(page)).finished();
            assertThat(tab.tile("Count")).hasAttribute("data-status", "Loading");
            release.run();
            clickFirstShape(tab, "Bars");
            assertCounts(tab, "region = 'Africa'");

            release = tab.hold("/widgets/");
            Locator next = Tab.button(tab.tile("Quakes"), "Next page");
            next.click();
            assertThat(next).isDisabled();
            release.run();
            assertThat(next).isEnabled();
        }
    }

    @Test
    void aChartHasATableAndCanBeEnlargedAndPrinted() {
        try (Tab tab = Tab.open(ada, ordersPage(), Tab.desktop())) {
            Tab.button(tab.tile("Bars"), "Enlarge").click();
            Locator drawing = tab.named(AriaRole.DIALOG, "Bars").locator(".canvas svg");
            assertThat(drawing).hasAttribute("width", Pattern.compile("1\\d{3}"));
            tab.page.keyboard().press("Escape");
            assertThat(Tab.button(tab.tile("Bars"), "Enlarge")).isFocused();

            Tab.button(tab.tile("Bars"), "Show as table").click();
            Tab.button(tab.tile("Bars"), "Europe").press("Enter");
            tab.item("Filter").press("Enter");
            assertCounts(tab, "region = 'Europe'");

            tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            assertThat(tab.page.locator("nav:visible, select:visible, .button:visible, .icon-button:visible"))
                    .hasCount(0);
            assertThat(tab.page.getByText("Region is Europe")).isVisible();
        }
    }

    @Test
    void suggestionsKeepToTheViewersLocks() {
        Client locked = ada.claim("lockedFilters", Map.of("Region", "Africa"));
        List<String> cities = DemoServer.SHARED
                .database()
                .select(
                        "select distinct city from dashboards_demo.orders where tenant = 'acme' and region = 'Africa' order by 1");
        try (Tab tab = Tab.open(locked, ordersPage(), Tab.desktop())) {
            tab.button("Add filter").click();
            tab.choose("Field", "City");
            tab.named(AriaRole.COMBOBOX, "Value").focus();
            Locator suggestions = tab.page.locator("datalist option");
            assertThat(suggestions).hasCount(cities.size());
            assertThat(suggestions.all())
                    .map(option -> option.getAttribute("value"))
                    .containsExactlyInAnyOrderElementsOf(cities);
            tab.page.keyboard().type("nair");
            assertThat(suggestions).hasCount(1);
            assertThat(suggestions).hasAttribute("value", "Nairobi");
        }
    }

    @Test
    void aDashboardWithoutAMapKeepsToItsScriptBudget() throws IOException {
        try (Tab tab = Tab.open(ada, ordersPage(), Tab.desktop().setLocale("de"))) {
            assertThat(firstShape(tab, "Bars")).isVisible();
            assertThat(tab.tile("Note").locator("strong")).isVisible();
            List<?> scripts = (List<?>)
                    tab.page.evaluate(
                            "performance.getEntriesByType('resource').map(({ name }) => name).filter((name) => name.endsWith('.js'))");
            int gzipped = 0;
            for (Object script : scripts) {
                var bytes = new ByteArrayOutputStream();
                try (var gzip = new GZIPOutputStream(bytes)) {
                    gzip.write(tab.page.request().get(script.toString()).body());
                }
                gzipped += bytes.size();
            }
            assertThat(gzipped).isLessThanOrEqualTo(SCRIPT_BUDGET);
            assertThat(scripts.toString())
                    .contains("chart-widget")
                    .doesNotContain("map-widget", "editor", "-plot", "outlines");
        }
    }

    @Test
    void of150WidgetsOnlyThoseInSightAreDrawn() {
        String page = pageWith(IntStream.rangeClosed(1, 150)
                .mapToObj(number -> widget("Chart", "Chart " + number, "Demo.Orders", BY_REGION.formatted("Bar")))
                .toList());
        try (Tab tab = Tab.open(ada, page, Tab.desktop().setViewportSize(1440, 800))) {
            assertThat(firstShape(tab, "Chart 1")).isVisible();
            assertThat(tab.page.locator("dash-chart").count()).isLessThan(20);
            tab.tile("Chart 150").scrollIntoViewIfNeeded();
            assertThat(firstShape(tab, "Chart 150")).isVisible();
            assertThat(firstShape(tab, "Chart 1")).hasCount(0);
            assertThat(tab.page.locator("dash-chart").count()).isLessThan(20);
        }
    }

    @Test
    void theInterfaceSpeaksGermanAndWhatTheHostAdds() {
        String page = DemoServer.pageOf(ada, ada.blank("Sprachen"));
        try (Tab german = Tab.open(ada, page, Tab.desktop().setLocale("de-AT"));
                Tab french = Tab.open(ada, page, Tab.desktop().setLocale("fr-CA"))) {
            german.button("Bearbeiten").click();
            german.button("Widget hinzufügen").click();
            assertThat(german.button("Diagramm")).isVisible();
            assertThat(german.page.locator("html")).hasAttribute("lang", "de");
            assertThat(french.button("Actualiser")).isVisible();
            assertThat(french.button("Edit")).isVisible();
        }
    }
}
