package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.LoopbackProvider;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LifecycleIT {

    private final Client ada = TestServer.shop().newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static void fromMenu(Tab tab, String item) {
        tab.button("More actions").click();
        tab.named(AriaRole.MENUITEM, item).click();
    }

    @Test
    void aManagerRenamesPublishesArchivesRestoresAndDeletes() {
        String dashboard = ada.blank("Old name");
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop())) {
            Locator heading = tab.page.locator("div[slot=heading]");
            fromMenu(tab, "Rename");
            tab.named(AriaRole.TEXTBOX, "Name").fill("New name");
            tab.answer("Save").click();
            assertThat(heading).hasText("New name Draft");
            fromMenu(tab, "Publish");
            assertThat(heading).hasText("New name");
            fromMenu(tab, "Archive");
            tab.answer("Archive").click();
            assertThat(heading).hasText("New name Archived");
            fromMenu(tab, "Restore as a draft");
            assertThat(heading).hasText("New name Draft");

            ada.post(
                            "/api/dashboards/uid/" + ada.get(dashboard).text("/uid") + "/public-dashboards",
                            "{'isEnabled': true}")
                    .expect(200);
            ada.post(dashboard + "/archive").expect(200);
            tab.named(AriaRole.LINK, "Shares").click();
            assertThat(tab.page.getByRole(AriaRole.LISTITEM)).containsText("Not active");
            tab.named(AriaRole.LINK, "New name").click();
            fromMenu(tab, "Delete");
            tab.answer("Delete").click();
            assertThat(tab.page.getByText("No dashboards yet")).isVisible();
        }
    }

    @Test
    void someoneWhoIsSignedOutSignsInAtTheProviderAndComesBack() {
        var provider = new LoopbackProvider();
        provider.idClaims = Map.of("tenant", "acme", "permissions", List.of(Permissions.READ));
        Client admin =
                TestServer.start(TestDatabase.create(), provider.settings()).admin("acme");
        String page = admin.url() + DemoServer.pageOf(admin, admin.blank("Behind the door"));
        try (var tab = new Tab(Tab.desktop())) {
            tab.page.navigate(page + "?period=ytd");
            tab.button("Sign in").click();
            assertThat(tab.named(AriaRole.HEADING, "Behind the door")).isVisible();
            assertThat(tab.page).hasURL(page + "/behind-the-door?period=ytd");

            tab.button("Sign out").click();
            assertThat(tab.button("Sign in")).isVisible();
        }
    }

    @Test
    void aReaderPagesAndSearchesButSeesNoWayToEdit() {
        IntStream.rangeClosed(10, 35).forEach(number -> ada.post(ada.blank("Report " + number) + "/publish"));
        try (Tab tab = Tab.open(ada.permitted(Permissions.READ), "/", Tab.desktop())) {
            Locator names = tab.page.locator(".card h2");
            tab.button("Next page").click();
            assertThat(names).hasText(new String[] {"Report 34", "Report 35"});
            tab.page.getByRole(AriaRole.SEARCHBOX).pressSequentially("port 17");
            assertThat(names).hasText(new String[] {"Report 17"});
            assertThat(tab.button("New dashboard")).hasCount(0);

            tab.page.navigate(names.getByRole(AriaRole.LINK).evaluate("link => link.href") + "#edit");
            tab.button("Refresh").waitFor();
            for (String action :
                    List.of("Edit", "Add widget", "Add the first widget", "History", "Share", "More actions")) {
                assertThat(tab.button(action)).hasCount(0);
            }
        }
    }
}
