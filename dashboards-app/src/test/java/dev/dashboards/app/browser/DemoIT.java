package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged demo in a real browser. The figures on the page are compared with plain SQL. */
class DemoIT {

    private static final String LAST_30_DAYS = " from dashboards_demo.aged_order where tenant = 'acme' and age < 30";

    private static TestDatabase database;
    private static Jar server;

    @BeforeAll
    static void start() {
        Chromium.get();
        database = TestDatabase.create();
        server = Jar.run(
                Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET),
                "serve",
                "--demo",
                "--port",
                "0");
    }

    private static String sql(String select, String more) {
        return database.select("select " + select + LAST_30_DAYS + more).get(0);
    }

    private static String euros(String expression) {
        return "'€' || to_char(" + expression + ", 'FM999,999,990.00')";
    }

    private static Tab openAs(String tenant, String dashboard, Browser.NewContextOptions options) {
        Tab tab = Tab.open(
                new Client(server.urls().get(0))
                        .claim("sub", "ada")
                        .claim("tenant", tenant)
                        .permitted(Permissions.READ),
                "/",
                options);
        tab.page.getByText(dashboard).first().click();
        return tab;
    }

    private static Locator figure(Tab tab, String title) {
        return tab.tile(title).locator("[data-kpi-value]");
    }

    @Test
    void theLinkSignsInToImportAndSignOut() {
        try (var tab = new Tab(Tab.desktop())) {
            tab.page.navigate(server.urls().get(2));
            tab.named(AriaRole.LINK, "Catalogue").click();
            tab.button("Import Demo.Earthquakes").click();
            assertThat(figure(tab, "Seismic events")).hasText("1,707");
            assertThat(tab.page).hasURL(Pattern.compile("/d/[0-9a-f-]+/demo-earthquakes"));
            tab.button("Sign out").click();
            assertThat(tab.page.locator("[data-problem=signedOut]")).containsText("dashboards sign-in");
        }
    }

    @Test
    void eachKindShowsItsData() {
        try (Tab tab = openAs("acme", "Sales overview", Tab.desktop())) {
            assertThat(figure(tab, "Revenue")).hasText(sql(euros("sum(amount)"), ""));
            assertThat(tab.tile("Revenue").locator("[data-kpi-trend]")).containsText("%");
            assertThat(tab.tile("Top countries").getByRole(AriaRole.IMG).first())
                    .hasAccessibleName(Pattern.compile(
                            ".*United States: " + sql(euros("sum(amount)"), " and country = 'United States'") + ".*"));
            assertThat(tab.tile("Top countries").locator("canvas, svg path").first())
                    .isAttached();
            assertThat(tab.tile("Region by channel"))
                    .containsText(sql(euros("sum(amount)"), " and region = 'Europe' and channel = 'Web'"));
            assertThat(tab.tile("Largest orders").locator("tbody tr").first())
                    .containsText(sql(euros("max(amount)"), ""));
            assertThat(tab.named(AriaRole.GROUP, "Map of " + sql("to_char(count(*), 'FM999,999')", "") + " locations"))
                    .isVisible();
            assertThat(tab.tile("Deliveries").locator(".cluster").first()).isVisible();
            assertThat(tab.page.locator("[data-widget-type=Text]")).hasText("Orders in detail");
            assertThat(tab.page.locator("[data-widget-type=Markdown] strong")).hasText("generated");
            assertThat(tab.named(AriaRole.IMG, "Office goods")).hasJSProperty("complete", true);
            assertThat(tab.named(AriaRole.IMG, "Office goods")).not().hasJSProperty("naturalWidth", 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Growth", "Products"})
    void everyWidgetOfTheAnalysesIsDrawn(String dashboard) {
        try (Tab tab = openAs("acme", dashboard, Tab.desktop().setViewportSize(1440, 2100))) {
            assertThat(Axe.seriousViolations(tab, tab.page.locator("[data-kpi-value]")))
                    .isEmpty();
            assertThat(tab.page.locator("dash-widget-tile:not([data-status=Snapshot])"))
                    .hasCount(0);
            assertThat(tab.page.getByText("No data")).hasCount(0);
        }
    }

    @Test
    void thePeriodAndFiltersNarrowThePageAndItsDownloads() throws IOException {
        try (Tab tab = openAs("acme", "Sales overview", Tab.desktop())) {
            tab.named(AriaRole.COMBOBOX, "Period").selectOption("last_7d");
            tab.button("Add filter").click();
            tab.named(AriaRole.COMBOBOX, "Field").selectOption(new SelectOption().setLabel("Region"));
            tab.named(AriaRole.COMBOBOX, "Value").fill("Europe");
            tab.button("Apply").click();
            String narrowed = " and age < 7 and region = 'Europe'";
            assertThat(figure(tab, "Orders")).hasText(sql("count(*)", narrowed));

            Locator table = tab.tile("Largest orders");
            Tab.button(table, "Order Id").click();
            assertThat(table.locator("tbody tr").first()).containsText(sql("min(order_id)", narrowed));
            Tab.button(table, "Next page").click();
            assertThat(table.locator("tbody tr").first())
                    .containsText(sql("order_id", narrowed + " order by 1 offset 10"));

            table.hover();
            Path csv = tab.download(table, "Download CSV").path();
            assertThat(Files.readAllLines(csv)).hasSize(1 + Integer.parseInt(sql("count(*)", narrowed)));
            tab.page.reload();
            assertThat(figure(tab, "Orders")).hasText(sql("count(*)", narrowed));
        }
    }

    @Test
    void aGermanPhoneInTheDarkGetsItsOwnTenantsFiguresWithoutScrollingSideways() {
        try (Tab tab = openAs(
                "globex",
                "Sales overview",
                Tab.desktop().setViewportSize(390, 800).setLocale("de-DE").setColorScheme(ColorScheme.DARK))) {
            String revenue = database.select("select translate(to_char(sum(amount), 'FM999,999.00'), ',.', '.,')"
                            + LAST_30_DAYS.replace("acme", "globex"))
                    .get(0);
            assertThat(tab.page.locator("[data-kpi-value]").first()).hasText(revenue + " €");
            assertThat(tab.page.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(390);
        }
    }

    @Test
    void theClocksFollowTheThemeThatTheViewerChooses() {
        try (Tab tab = openAs("acme", "Workspace", Tab.desktop())) {
            Locator time = tab.page.locator("iframe").first().contentFrame().locator("time");
            assertThat(time).hasCSS("color-scheme", "light");
            tab.button("Switch to dark theme").click();
            assertThat(time).hasCSS("color-scheme", "dark");
        }
    }
}
