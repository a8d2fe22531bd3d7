package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ViewerIT {

    private static final String MARKUP = "<img src=x class=planted>";

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @Test
    void markupStaysTextAndWidgetsWithoutFiguresSayWhy() {
        Client admin = TestServer.shop().newTenant();
        String dashboard = admin.blank(MARKUP);
        BiConsumer<String, String> add = (kind, members) -> admin.post(
                dashboard + "/widgets",
                Client.widget(
                        kind,
                        "{'content': '" + MARKUP + " [a](javascript:b)'}",
                        "'width': 6, 'height': 2, " + members));
        add.accept("Markdown", "'titleLocalizationKey': 'Note'");
        add.accept("Text", "'titleLocalizationKey': 'Words'");
        add.accept("Table", "'titleLocalizationKey': '" + MARKUP + "', 'queryName': 'Sales'");
        add.accept("Table", "'titleLocalizationKey': 'Guarded', 'queryName': 'GuardedSales'");
        add.accept("Table", "'titleLocalizationKey': 'Broken', 'queryName': 'Broken'");

        try (Tab tab = Tab.open(admin, "/d/" + admin.get(dashboard).text("/uid"), Tab.desktop())) {
            assertThat(tab.tile("Note")).containsText(MARKUP);
            assertThat(tab.tile("Words")).containsText(MARKUP);
            assertThat(tab.tile(MARKUP)).containsText("No ");
            assertThat(tab.tile("Guarded")).containsText("Not available");
            assertThat(tab.tile("Broken")).hasAttribute("data-status", "Error");
            assertThat(tab.page.locator(".planted, a[href^=javascript]")).hasCount(0);
        }
    }

    @Test
    void someoneWhoIsSignedOutIsToldWhatToDoInTheirLanguage() {
        try (var tab = new Tab(Tab.desktop().setLocale("de"))) {
            tab.page.navigate(DemoServer.SHARED.url());
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Öffnen Sie den Anmeldelink");
        }
    }
}
