package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.ScreenshotAnimations;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.token.SignedTokens;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Starts the demo and writes the manual's screenshots to {@code docs/images}. It runs only by name, and needs Chromium:
 *
 * <pre>{@code mvn verify -Dit.test=ManualScreenshots -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false}</pre>
 */
class ManualScreenshots {

    private static final Path IMAGES = Path.of("../docs/images");

    private static final LoopbackApp HOST = Scratch.UNTIL_EXIT.add(new LoopbackApp());
    private static final TestServer SERVER = DemoServer.start("allowedOrigins: ['" + HOST.url() + "']");
    private static final Client ADMIN = SERVER.admin("acme").claim("sub", "admin");

    private static final String HOST_PAGE = """
            <!doctype html><html lang="en"><title>Billing</title>
            <style>
              body { margin: 0; display: flex; font: 15px system-ui, sans-serif }
              nav { flex: 0 0 150px; padding: 24px; background: #12372f; color: #fff; line-height: 2.4 }
              main { flex: 1; min-width: 0; padding: 4px 24px }
            </style>
            <nav><b>Your application</b><br>Customers<br>Invoices<br><u>Reports</u><br>Settings</nav>
            <main>
              <h1>Sales in Europe</h1>
              <dashboard-view dashboard="%s" token="%s" theme="light"></dashboard-view>
            </main>
            <script type="module" src="%s/dashboard-view.js"></script>
            """;

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @Test
    void dashboard() {
        try (Tab tab = open(sales(), "", window(1440, 1060))) {
            save(tab, "dashboard");
        }
    }

    @Test
    void dashboardInTheDarkTheme() {
        try (Tab tab = open(sales(), "", window(1440, 1060).setColorScheme(ColorScheme.DARK))) {
            save(tab, "dashboard-dark");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Growth", "Products"})
    void analyses(String name) {
        try (Tab tab = open(published("Demo." + name, name), "", window(1440, 1200))) {
            save(tab, name.toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void phone() {
        try (Tab tab = open(sales(), "", window(390, 844).setHasTouch(true))) {
            save(tab, "phone");
        }
    }

    @Test
    void editorAndWidgetForm() {
        try (Tab tab = open(sales(), "#edit", window(1440, 800))) {
            tab.button("Move or resize Revenue by day").hover();
            save(tab, "editor");

            tab.page.setViewportSize(1440, 900);
            tab.button("Add widget").click();
            tab.button("Chart").click();
            tab.choose("Data", "Orders");
            tab.choose("Group by", "Date");
            tab.button("Add formula").click();
            tab.page.keyboard().type("rev\n / ord\n");
            tab.named(AriaRole.TEXTBOX, "Name").fill("Average order value");
            Locator formula = tab.named(AriaRole.GROUP, "Measure 2");
            Tab.unfold(formula, "Options");
            tab.choose("Draw as", "Line");
            tab.choose("Axis", "Right");
            Tab.unfold(formula, "Options");
            tab.unfold("Period and comparison");
            tab.choose("Period", "Last 12 months");
            tab.choose("Compare with", "Last year");
            tab.named(AriaRole.TEXTBOX, "Title").focus();
            assertThat(tab.named(AriaRole.REGION, "Preview")).containsText("Revenue, last year");
            save(tab, "widget-form");
        }
    }

    @Test
    void detailRowsAndWallDisplay() {
        try (Tab tab = open(sales(), "", window(1440, 810))) {
            tab.tile("Region by channel").locator("td button").first().click();
            tab.item("See rows").click();
            assertThat(tab.answer("Amount")).isVisible();
            save(tab, "detail-rows");
        }
        try (Tab tab = open(sales(), "?wall", window(1920, 1080).setColorScheme(ColorScheme.DARK))) {
            save(tab, "wall-display");
        }
    }

    @Test
    void history() {
        String dashboard = sales();
        changeWidget(dashboard, 1, "titleLocalizationKey", "Orders placed");
        changeWidget(dashboard, 2, "configJson", "{}");
        try (Tab tab = open(dashboard, "", window(1440, 800))) {
            tab.button("History").click();
            tab.page
                    .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Compare version 2 with"))
                    .click();
            assertThat(tab.named(AriaRole.LIST, "Changes")).containsText("Orders placed");
            save(tab, "history");
        }
    }

    @Test
    void share() {
        try (Tab tab = open(sales(), "?f.Region.eq=Europe", window(1440, 800))) {
            tab.button("Share").click();
            assertThat(tab.page.locator("dialog:modal")).containsText("only the rows where Region is Europe");
            save(tab, "share");
        }
    }

    @Test
    void embedded() {
        String uid = ADMIN.get(sales()).text("/uid");
        String token = SignedTokens.withSecret(TestServer.SECRET)
                .forDashboard("acme", uid, List.of(Filter.of("Region", "Europe")), Duration.ofMinutes(10));
        HOST.serve("/reports", 200, "text/html; charset=utf-8", HOST_PAGE.formatted(uid, token, SERVER.url()));
        try (var tab = new Tab(window(1440, 700))) {
            tab.page.navigate(HOST.url() + "/reports");
            save(tab, "embedded");
        }
    }

    private static String sales() {
        return published("Demo.Sales", "Sales overview");
    }

    /** A published copy of one of the demo's dashboards, so that no picture shows another's changes. */
    private static String published(String definition, String name) {
        String dashboard = ADMIN.imported(definition);
        ADMIN.put(dashboard, "{'name': '" + name + "', 'layoutColumns': 12, 'layoutRowHeight': 80}")
                .expect(200);
        ADMIN.post(dashboard + "/publish").expect(200);
        return dashboard;
    }

    private static void changeWidget(String dashboard, int index, String member, String value) {
        var widget = (ObjectNode) ADMIN.get(dashboard).at("/widgets/" + index);
        ADMIN.put(
                        dashboard + "/widgets/" + widget.path("id").asText(),
                        widget.put(member, value).toString())
                .expect(200);
    }

    private static Browser.NewContextOptions window(int width, int height) {
        return Tab.desktop().setViewportSize(width, height).setReducedMotion(ReducedMotion.REDUCE);
    }

    private static Tab open(String dashboard, String suffix, Browser.NewContextOptions options) {
        return Tab.open(ADMIN, DemoServer.pageOf(ADMIN, dashboard) + suffix, options);
    }

    /** Waits until every widget in the window is drawn. */
    private static void save(Tab tab, String name) {
        assertThat(tab.page.locator("[data-kpi-value]").first()).containsText(Pattern.compile("\\d"));
        assertThat(tab.page.locator("dash-chart svg path").first()).isAttached();
        tab.page.waitForCondition(
                () -> (boolean)
                        tab.page
                                .locator(".skeleton, [aria-busy=true]")
                                .evaluateAll(
                                        "all => all.map(each => each.getBoundingClientRect()).every(box => !box.height || box.top >= innerHeight)"));
        tab.page.screenshot(new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setPath(IMAGES.resolve(name + ".png")));
    }
}
