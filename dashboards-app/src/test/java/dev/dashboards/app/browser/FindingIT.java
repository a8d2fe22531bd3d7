package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The list of dashboards: its search, tags, stars and recently opened, and what each kind of user sees first. */
class FindingIT {

    private final Client ada = TestServer.shop().newTenant();
    private final Client reader = ada.claim("sub", "rita").permitted(Permissions.READ);

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private String published(String name, String tags) {
        String dashboard = ada.post("/dashboards", "{'name': '%s', 'tags': [%s]}".formatted(name, tags))
                .expect(201)
                .header("Location");
        ada.post(dashboard + "/publish").expect(200);
        return dashboard;
    }

    static void assertListed(Tab tab, String... names) {
        assertThat(tab.page.locator(".card h2")).hasText(names);
    }

    @Test
    void theSearchAndTheTagsNarrowTheListAndStayInTheAddress() {
        published("Café sales", "'food', 'R&D, 2026'");
        published("Fuel sales", "'R&D, 2026'");
        published("Menu", "'food'");
        try (Tab tab = Tab.open(reader, "/", Tab.desktop())) {
            Locator search = tab.named(AriaRole.SEARCHBOX, "Search dashboards");
            search.pressSequentially("SALES cafe");
            assertListed(tab, "Café sales");
            search.clear();
            assertListed(tab, "Café sales", "Fuel sales", "Menu");
            tab.named(AriaRole.LINK, "Tag food").last().click();
            assertListed(tab, "Café sales", "Menu");
            tab.button("Tags").click();
            tab.named(AriaRole.CHECKBOX, "R&D, 2026").check();
            assertListed(tab, "Café sales");
            assertThat(Axe.seriousViolations(tab, tab.named(AriaRole.CHECKBOX, "food")))
                    .isEmpty();
            assertThat(tab.page).hasURL(ada.url() + "/?tag=food&tag=R%26D%2C+2026");

            tab.page.reload();
            Keyboard keyboard = tab.page.keyboard();
            tab.button("Remove tag food").press("Enter");
            assertListed(tab, "Café sales", "Fuel sales");
            keyboard.press("Enter");
            keyboard.type("r&d");
            assertThat(tab.page.getByRole(AriaRole.CHECKBOX)).hasCount(1);
            keyboard.press("ArrowDown");
            keyboard.press("Space");
            keyboard.press("Escape");
            assertListed(tab, "Café sales", "Fuel sales", "Menu");
            assertThat(tab.button("Tags")).isFocused();
            tab.page.goBack();
            assertListed(tab, "Café sales", "Fuel sales");
        }
    }

    @Test
    void aStarIsTheUsersOwnAndIsTakenBackIfTheServerRefuses() {
        published("Alpha", "");
        published("Beta", "");
        String gone = published("Gamma", "");
        try (Tab tab = Tab.open(reader, "/", Tab.desktop())) {
            tab.page.waitForResponse("**/star", tab.button("Star Beta")::click);
            ada.post(gone + "/archive").expect(200);
            ada.delete(gone).expect(204);
            tab.button("Star Gamma").click();
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Not found");
            assertThat(tab.button("Star Gamma")).hasAttribute("aria-pressed", "false");

            tab.named(AriaRole.LINK, "Alpha").click();
            tab.named(AriaRole.HEADING, "This dashboard has no widgets").waitFor();
            tab.page.waitForResponse("**/star", () -> tab.button("Star Alpha").press("Space"));
            tab.page.goBack();
            tab.named(AriaRole.LINK, "Starred").press("Enter");
            assertListed(tab, "Alpha", "Beta");
            tab.page.waitForResponse("**/star", tab.button("Star Beta")::click);
            tab.page.reload();
            assertListed(tab, "Alpha");
            ada.get("/dashboards?starred=true").has("/totalCount", "0");
        }
    }

    @Test
    void recentlyOpenedListsTheLatestFirstAndOnlyWhatThisUserCanStillOpen() {
        published("Alpha", "");
        String beta = published("Beta", "");
        published("Gamma", "");
        published("Never opened", "");
        try (Tab tab = Tab.open(reader, "/", Tab.desktop())) {
            for (String name : List.of("Gamma", "Alpha", "Beta", "Gamma")) {
                tab.named(AriaRole.LINK, name).click();
                tab.named(AriaRole.HEADING, "This dashboard has no widgets").waitFor();
                tab.page.goBack();
            }
            ada.post(beta + "/archive").expect(200);
            tab.named(AriaRole.LINK, "Recently opened").click();
            assertListed(tab, "Gamma", "Beta", "Alpha");
            ada.delete(beta).expect(204);
            tab.page.reload();
            assertListed(tab, "Gamma", "Alpha");

            tab.page.context().setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + ada.jwt()));
            tab.page.reload();
            assertThat(tab.page.getByText("Nothing opened yet")).isVisible();
        }
    }

    @Test
    void readersStartWithWhatIsPublishedAndAreToldOfTheRest() {
        published("Ready", "");
        ada.post(ada.blank("Old") + "/archive").expect(200);
        String draft = ada.get(ada.blank("Sketch")).text("/uid");
        try (Tab tab = Tab.open(reader, "/", Tab.desktop())) {
            assertListed(tab, "Ready");
            assertThat(tab.page.getByText("2 drafts or archived dashboards are hidden."))
                    .isVisible();
            assertThat(tab.button("New folder")).hasCount(0);
            tab.choose("Status", "Draft");
            assertListed(tab, "Sketch");
            tab.choose("Status", "All statuses");
            tab.page.reload();
            assertListed(tab, "Old", "Ready", "Sketch");
        }
        try (Tab tab = Tab.open(reader.permitted("dashboards:read@dashboards:uid:" + draft), "/", Tab.desktop())) {
            assertThat(tab.named(AriaRole.HEADING, "No published dashboards")).isVisible();
            tab.named(AriaRole.LINK, "Show all statuses").click();
            assertListed(tab, "Sketch");
            assertThat(tab.page.getByRole(AriaRole.ALERT)).hasCount(0);
        }
    }
}
