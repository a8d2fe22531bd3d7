package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.DISTANCE;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.onTab;
import static dev.dashboards.app.browser.Trips.widget;

import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ReadingTabsIT {
    private static final String TABS =
            "'tabs': [{'name': 'one', 'title': 'Overview'}, {'name': 'two', 'title': 'Detail'}]";
    private static final String INTRO = widget("Text", "Intro", "{'content': 'Welcome'}");
    private static final String MODE = onTab("two", widget("Control", "Mode", "{'field': 'Mode', 'default': 'Bus'}"));
    private static final String CITIES =
            onTab("two", widget("Table", "Cities", "{'groupBy': ['City'], 'measures': [" + DISTANCE + "]}"));

    private final Client ada = Trips.SERVER.newTenant();
    private final String dashboard = Trips.dashboard(ada, "Trips", TABS, TOTAL, INTRO, MODE, CITIES);

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    /** The control is on the second tab, and steers the first before that has been opened. */
    private static void assertTabsShareTheirFilters(Tab tab, String period) {
        assertTotal(tab, period + " and mode = 'Bus'");
        assertThat(tab.tile("Cities")).hasCount(0);
        tab.named(AriaRole.TAB, "Overview").focus();
        tab.press("ArrowRight", "Enter");
        assertThat(tab.tile("Cities")).containsText(Trips.distance(period + " and mode = 'Bus' and city = 'Graz'"));
        assertThat(tab.tile("Total")).hasCount(0);
        tab.button("Mode: Bus").click();
        tab.named(AriaRole.OPTION, "Tram").click();
        tab.named(AriaRole.TAB, "Overview").click();
        assertTotal(tab, period + " and mode = 'Tram'");
        assertThat(tab.named(AriaRole.LIST, "Filters")).containsText("Mode is Tram");
    }

    @Test
    void filtersDefaultsAndThePeriodHoldAcrossTabs() {
        try (Tab tab =
                Tab.open(ada, DemoServer.pageOf(ada, dashboard) + "?from=2025-01-01&to=2025-12-31", Tab.desktop())) {
            assertTabsShareTheirFilters(tab, "day >= '2025-01-01'");
            assertAccessible(tab, tab.tile("Total"));
            tab.button("Share").click();
            assertThat(tab.page.locator("dialog:modal")).containsText("It shows all the tabs");
        }
        try (Tab tab = Trips.embed(ada, dashboard, "")) {
            assertTabsShareTheirFilters(tab, "true");
        }
        try (Tab tab = Trips.visit(Link.to(ada, dashboard, ""), "")) {
            assertTabsShareTheirFilters(tab, "true");
        }
    }

    @Test
    void aReaderOfATabThatIsDeletedGoesOnWithTheFirst() {
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, dashboard) + "?view=two", Tab.desktop())) {
            assertThat(tab.tile("Cities")).containsText("Graz");
            assertThat(tab.button("Edit")).isVisible();
            Trips.save(ada, dashboard, "Trips", "'tabs': []", TOTAL);
            assertTotal(tab, "true");
        }
    }

    @Test
    void theHistoryMarksChangesOnTheirTabAndSpeaksGerman() {
        Reply stored = ada.get(dashboard + "?allTabs=true");
        String regrouped = widget("Table", "Cities", "{'groupBy': ['Day:Month'], 'measures': [" + DISTANCE + "]}");
        ada.put(dashboard + "/widgets/" + stored.text("/widgets/3/id"), regrouped)
                .expect(200);
        ada.delete(dashboard + "/widgets/" + stored.text("/widgets/2/id")).expect(204);
        try (Tab tab =
                Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop().setLocale("de"))) {
            tab.button("Verlauf").click();
            assertThat(tab.page.locator("dash-version-list li")).containsText(new String[] {
                "„Mode“ entfernt",
                "„Cities“ neu eingestellt",
                "Tabs geändert; „Total“ hinzugefügt; und 3 weitere",
                "Erste Version"
            });
            tab.button("Version 2 mit Version 4 vergleichen").click();
            assertThat(tab.page.locator("dash-change-list"))
                    .containsText("Gruppieren nach: City → Gruppieren nach: Day (Monat)");
            assertThat(tab.tile("Total")).isVisible();
            assertThat(tab.page.locator("[data-marked]")).hasCount(0);
            tab.page.getByRole(AriaRole.TAB).getByText("Änderungen").click();
            assertThat(tab.page.locator("[data-marked=bad]")).containsText("Mode");
            assertThat(tab.page.locator("[data-marked=warning]")).containsText("Mai 2024");
        }
    }
}
