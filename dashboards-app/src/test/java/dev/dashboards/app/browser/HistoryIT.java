package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HistoryIT {

    private static final String MARKUP = "<script class=planted>alert(1)</script>";

    private final Client ada = TestServer.shop().newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static void save(Client author, String message, String... panels) {
        author.post(
                        "/api/dashboards/db",
                        "{'overwrite': true, 'message': '%s', 'dashboard': {'uid': 'ops', 'title': 'Ops', 'panels': [%s]}}"
                                .formatted(message, String.join(",", panels)))
                .expect(200);
    }

    private static String note(int id, String title, String content, int x, int y, int width) {
        return ("{'id': %d, 'type': 'text', 'title': '%s', 'options': {'mode': 'markdown', 'content': '%s'},"
                        + " 'gridPos': {'x': %d, 'y': %d, 'w': %d, 'h': 4}}")
                .formatted(id, title, content, x, y, width);
    }

    private void saveTwoVersions() {
        save(
                ada,
                "First draft",
                note(1, "Steady", "Same", 0, 0, 6),
                note(2, "Rota", "Mondays", 6, 0, 6),
                note(3, "Contacts", "Call us", 12, 0, 6),
                note(4, "Obsolete", "Old news", 18, 0, 6),
                note(5, "Plain", "Words", 0, 4, 6));
        save(
                ada.claim("sub", "grace"),
                MARKUP,
                note(1, "Steady", "Same", 0, 0, 6),
                note(2, "Rota", "Fridays", 6, 0, 6),
                note(3, "Contacts", "Call us", 12, 4, 8),
                note(5, MARKUP, "Words", 0, 4, 6),
                note(6, "Fresh", "News", 6, 4, 6));
    }

    private Tab openHistory() {
        Tab tab = Tab.open(ada, "/d/ops", Tab.desktop());
        tab.button("History").click();
        return tab;
    }

    private static Locator versions(Tab tab) {
        return tab.named(AriaRole.COMPLEMENTARY, "History").getByRole(AriaRole.LISTITEM);
    }

    private static Locator marksOn(Tab tab, String text) {
        return tab.page
                .locator(".cell")
                .filter(new Locator.FilterOptions().setHasText(text))
                .locator(".highlights .badge");
    }

    @Test
    void aVersionIsPreviewedAndRestoredOnceConfirmed() {
        saveTwoVersions();
        try (Tab tab = openHistory()) {
            assertThat(versions(tab)).containsText(new String[] {"grace", "ada"});
            assertThat(versions(tab).first()).containsText(MARKUP);
            assertThat(tab.tile("Rota")).containsText("Fridays");

            tab.button("Version 1").click();
            assertThat(tab.page.getByText("Preview of version 1")).isVisible();
            assertThat(tab.tile("Rota")).containsText("Mondays");

            tab.button("Restore version 1").click();
            tab.button("Cancel").click();
            tab.button("Restore version 1").click();
            ada.get("/dashboards/by-uid/ops").has("/version", "2");
            tab.button("Restore").click();
            assertThat(versions(tab).first()).containsText("Restored from version 1");
            assertThat(versions(tab)).hasCount(3);

            tab.button("Close history").click();
            assertThat(tab.button("History")).isFocused();
            assertThat(tab.tile("Obsolete")).containsText("Old news");
        }
    }

    @Test
    void aComparisonMarksTheChangedWidgetsAndListsThem() {
        saveTwoVersions();
        try (Tab tab = openHistory()) {
            tab.button("Compare version 1 with version 2").click();
            assertThat(marksOn(tab, "Fresh")).hasText(new String[] {"Added"});
            assertThat(marksOn(tab, "Obsolete")).hasText(new String[] {"Removed"});
            assertThat(marksOn(tab, "Contacts")).hasText(new String[] {"Moved", "Resized"});
            assertThat(marksOn(tab, "Fridays")).hasText(new String[] {"Reconfigured"});
            assertThat(marksOn(tab, MARKUP)).hasText(new String[] {"Retitled"});
            assertThat(marksOn(tab, "Steady")).hasCount(0);

            Locator changes = tab.named(AriaRole.LIST, "Changes");
            assertThat(changes.getByRole(AriaRole.LISTITEM)).hasCount(6);
            assertThat(changes).containsText("Plain → " + MARKUP);
            assertThat(tab.page.locator(".planted")).hasCount(0);

            tab.button("Stop comparing").click();
            assertThat(tab.tile("Fresh")).isVisible();
            assertThat(tab.page.locator("[data-marked]")).hasCount(0);
        }
    }

    @Test
    void versionsOnDifferentPagesCanBeCompared() {
        for (int version = 1; version <= 22; version++) {
            save(ada, "Edit", note(1, "Title " + version, "Words", 0, 0, 6));
        }
        try (Tab tab = openHistory()) {
            assertThat(versions(tab)).hasCount(20);
            tab.button("Version 21").click();
            tab.button("Older").click();
            assertThat(versions(tab)).containsText(new String[] {"Version 2", "Version 1"});
            tab.button("Compare version 2 with version 21").click();
            assertThat(tab.named(AriaRole.LIST, "Changes")).containsText("Title 2 → Title 21");
            tab.button("Newer").click();
            assertThat(versions(tab).first()).containsText("Version 22");
        }
    }

    @Test
    void aReaderSeesAGrafanaDocumentWithoutItsHistory() {
        save(
                ada,
                "Import",
                "{'id': 1, 'type': 'row', 'title': 'Memory', 'collapsed': true,"
                        + " 'gridPos': {'x': 0, 'y': 0, 'w': 24, 'h': 1}, 'panels': ["
                        + "{'id': 2, 'type': 'gauge', 'title': 'Swap used', 'gridPos': {'x': 0, 'y': 1, 'w': 2, 'h': 2}},"
                        + "{'id': 3, 'type': 'heatmap', 'gridPos': {'x': 2, 'y': 1, 'w': 12, 'h': 8}}]}");
        try (Tab tab = Tab.open(ada.permitted(Permissions.READ), "/d/ops", Tab.desktop())) {
            assertThat(tab.named(AriaRole.HEADING, "Memory")).isVisible();
            assertThat(tab.tile("Swap used")).hasText(Pattern.compile("^\\s*Swap used\\s*No renderer for gauge\\s*$"));
            assertThat(tab.tile("heatmap")).hasText("No renderer for heatmap");

            var tile = tab.tile("Swap used").boundingBox();
            var note = tab.page.getByText("No renderer for gauge").boundingBox();
            assertThat(note.y + note.height).isLessThanOrEqualTo(tile.y + tile.height);
            assertThat(tab.button("Refresh")).isVisible();
            assertThat(tab.button("History").or(tab.button("Edit")).or(tab.button("Share")))
                    .hasCount(0);
        }
    }
}
