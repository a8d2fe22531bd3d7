package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.onTab;
import static dev.dashboards.app.browser.Trips.widget;

import com.microsoft.playwright.Clock;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.server.Server;
import dev.dashboards.app.server.ServerOptions;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class WallDisplayIT {
    private static final String TABS =
            "'tabs': [{'name': 'one', 'title': 'Overview'}, {'name': 'two', 'title': 'Notes'}]";
    private static final String MODE = widget("Control", "Mode", "{'field': 'Mode', 'default': 'Bus'}");
    private static final String NOTE = onTab("two", widget("Text", "Note", "{'content': 'Mind the gap'}"));

    private final Client ada = Trips.SERVER.newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static void assertShows(Tab tab, String heading) {
        assertThat(tab.page.locator("dash-wall h1")).hasText(heading);
    }

    @Test
    void tabsAndDashboardsTakeTurnsOnAFullScreenWithoutControls() {
        String page = DemoServer.pageOf(ada, Trips.dashboard(ada, "Trips", TABS, TOTAL, MODE, NOTE));
        Trips.dashboard(ada, "Depot", "", TOTAL);
        try (Tab tab = Tab.open(ada, page + "?f.City.eq=Graz", Tab.desktop())) {
            tab.page.clock().install();
            tab.button("Wall display").click();
            tab.named(AriaRole.CHECKBOX, "Depot").check();
            tab.named(AriaRole.SPINBUTTON, "Seconds for each screen").fill("600");
            assertAccessible(tab, tab.answer("Start"));
            String address = tab.named(AriaRole.TEXTBOX, "Address to bookmark").inputValue();
            tab.answer("Start").press("Enter");

            assertShows(tab, "Trips · Overview");
            assertTotal(tab, "city = 'Graz' and mode = 'Bus'");
            assertThat(tab.page).hasURL(address);
            tab.page.waitForFunction("() => document.fullscreenElement");
            assertThat(tab.page.locator("main > header"))
                    .containsText(Pattern.compile("Mode is Bus · City is Graz · .*Updated \\d"));
            assertThat(tab.page.locator("nav, select, dash-grid button, [data-widget-type=Control]"))
                    .hasCount(0);
            assertAccessible(tab, tab.tile("Total"));

            tab.page.clock().fastForward("10:00");
            assertShows(tab, "Trips · Notes");
            tab.button("Next screen").press("Enter");
            assertShows(tab, "Depot");
            assertTotal(tab, "city = 'Graz'");
            tab.button("Leave wall display").click();
            assertThat(tab.button("Remove filter City is Graz")).isVisible();
            tab.page.waitForFunction("() => !document.fullscreenElement");
        }
    }

    private static TestServer start(TestDatabase database, int port, Closer closer) {
        var environment = Map.of(
                "DASHBOARDS_DATABASE_URL",
                database.url(),
                "DASHBOARDS_JWT_SECRET",
                TestServer.SECRET,
                "SHOP_URL",
                Trips.DATABASE.url());
        var options = new ServerOptions(
                "127.0.0.1",
                port,
                Scratch.file("dashboards.yaml", Trips.QUERIES),
                null,
                Scratch.folder(),
                false,
                null,
                environment);
        return new TestServer(Server.start(options, closer), database);
    }

    @Test
    void aPublicDisplayMarksItsFiguresWhileTheServerIsDownAndMovesOnWithTheClock() {
        TestDatabase store = TestDatabase.create();
        int port = Scratch.freePort();
        try (var tab = new Tab(Tab.desktop()).expecting("ERR_")) {
            tab.page.clock().install(new Clock.InstallOptions().setTime("2025-03-01T23:00:00Z"));
            Link link;
            try (var running = new Closer()) {
                Client owner = start(store, port, running).newTenant();
                link = Link.to(owner, Trips.dashboard(owner, "Trips", "", TOTAL), "'timeSelectionEnabled': true");
                tab.page.navigate(owner.url() + "/public-dashboards/" + link.token() + "?period=today&wall");
                assertTotal(tab, "day = '2025-03-01'");
            }
            tab.page.clock().fastForward("00:20");
            Locator warning = tab.page.getByText("Not up to date");
            assertThat(warning).isVisible();
            assertTotal(tab, "day = '2025-03-01'");
            assertAccessible(tab, warning);

            try (var running = new Closer()) {
                start(store, port, running);
                tab.page.clock().fastForward("01:00:00");
                assertTotal(tab, "day = '2025-03-02'");
                assertThat(warning).hasCount(0);

                link.change("'isEnabled': false").expect(200);
                tab.page.clock().fastForward("00:20");
                assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("keeps trying");
                assertThat(tab.tile("Total")).hasCount(0);
            }
        }
    }
}
