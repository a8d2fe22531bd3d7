package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.FindingIT.assertListed;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a manager does to keep dashboards in order: folders, tags and copies. */
class OrganizingIT {

    private final Client ada = TestServer.shop().newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static void fromMenu(Tab tab, String item) {
        tab.button("More actions").click();
        tab.named(AriaRole.MENUITEM, item).click();
    }

    private static void name(Tab tab, String name, String action) {
        tab.named(AriaRole.TEXTBOX, "Name").fill(name);
        tab.answer(action).click();
    }

    /** Opens the menu, which has the focus, and chooses its item at a position from 1. */
    private static void fromMenuByKeyboard(Tab tab, int position, Locator focused) {
        assertThat(tab.button("More actions")).isFocused();
        tab.page.keyboard().press("Enter");
        IntStream.range(1, position).forEach(step -> tab.page.keyboard().press("ArrowDown"));
        tab.page.keyboard().press("Enter");
        assertThat(focused).isFocused();
    }

    @Test
    void aFolderIsCreatedFilledRenamedAndDeletedOnceItIsEmpty() {
        ada.blank("Outside");
        ada.post("/api/folders", "{'title': 'Taken'}").expect(200);
        try (Tab tab = Tab.open(ada, "/", Tab.desktop())) {
            tab.button("New folder").click();
            name(tab, "Taken", "Create");
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("already a folder with this name");
            name(tab, "Money", "Create");
            assertThat(tab.page.getByText("This folder is empty")).isVisible();
            tab.button("New dashboard").click();
            name(tab, "Budget", "Create");
            tab.button("Add widget").waitFor();
            tab.button("Cancel").click();
            tab.named(AriaRole.LINK, "Folder Money").click();
            assertListed(tab, "Budget");
            String folderPage = tab.page.url();

            tab.button("Rename folder").click();
            name(tab, "<i>Finance</i>", "Save");
            assertThat(tab.page).hasTitle(Pattern.compile("^<i>Finance</i>"));
            tab.button("Delete folder").click();
            tab.answer("Delete").click();
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Only an empty folder");
            assertThat(Axe.seriousViolations(tab, tab.named(AriaRole.LINK, "Budget")))
                    .isEmpty();

            tab.named(AriaRole.LINK, "Budget").click();
            fromMenu(tab, "Move to folder");
            tab.choose("Folder", "In no folder");
            tab.answer("Move").click();
            assertThat(tab.button("More actions")).isFocused();
            tab.page.goBack();
            tab.named(AriaRole.LINK, "<i>Finance</i>").press("End");
            tab.page.keyboard().press("Enter");
            assertThat(tab.named(AriaRole.HEADING, "In no folder")).isVisible();
            assertListed(tab, "Budget", "Outside");
            tab.named(AriaRole.LINK, "<i>Finance</i>").click();
            tab.button("Delete folder").click();
            tab.answer("Delete").click();
            assertListed(tab, "Budget", "Outside");
            tab.page.navigate(folderPage);
            assertThat(tab.page.getByText("This folder does not exist")).isVisible();
        }
    }

    @Test
    void tagsAndACopyByMouseKeepWhatSomeoneElseTaggedMeanwhile() {
        ada.post("/dashboards", "{'name': 'Other', 'tags': ['Qualität']}").expect(201);
        String dashboard =
                ada.post("/dashboards", "{'name': 'Plant', 'tags': ['old']}").header("Location");
        ada.post(dashboard + "/widgets", Client.widget("Text", "{'content': 'Hello'}", ""))
                .expect(201);
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop())) {
            fromMenu(tab, "Edit tags");
            tab.button("Remove tag old").click();
            tab.named(AriaRole.TEXTBOX, "New tag").fill("qualitat");
            tab.button("Add tag Qualität").click();
            tab.named(AriaRole.TEXTBOX, "New tag").fill("typed only");
            assertThat(Axe.seriousViolations(tab, tab.button("Remove tag Qualität")))
                    .isEmpty();
            ada.put(dashboard + "/tags", "{'tags': ['old', 'theirs']}").expect(200);
            tab.answer("Save").click();
            assertThat(tab.button("More actions")).isFocused();
            assertThat(tab.page.locator("dash-dashboard-labels a"))
                    .hasText(new String[] {"theirs", "Qualität", "typed only"});

            fromMenu(tab, "Duplicate");
            tab.answer("Duplicate").click();
            assertThat(tab.named(AriaRole.HEADING, "Copy of Plant")).isVisible();
            assertThat(tab.tile("A widget")).containsText("Hello");
        }
    }

    @Test
    void theKeyboardMovesTagsAndDuplicatesOnAPhone() {
        String dashboard = ada.blank("Plant");
        try (Tab tab =
                Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop().setViewportSize(390, 800))) {
            Keyboard keyboard = tab.page.keyboard();
            tab.button("More actions").focus();
            fromMenuByKeyboard(tab, 3, tab.named(AriaRole.COMBOBOX, "Folder"));
            keyboard.press("ArrowDown");
            assertThat(Axe.seriousViolations(tab, tab.named(AriaRole.TEXTBOX, "Name")))
                    .isEmpty();
            keyboard.press("Tab");
            keyboard.type("Works\n");
            fromMenuByKeyboard(tab, 4, tab.named(AriaRole.TEXTBOX, "New tag"));
            keyboard.type("a\nb\n\n");
            fromMenuByKeyboard(tab, 2, tab.named(AriaRole.TEXTBOX, "Name"));
            keyboard.type("Second plant\n");
            tab.named(AriaRole.HEADING, "Second plant").waitFor();
            ada.get(dashboard).has("/folderTitle", "'Works'").has("/tags", "['a', 'b']");

            tab.named(AriaRole.LINK, "Dashboards").press("Enter");
            tab.button("New folder").press("Enter");
            assertThat(tab.named(AriaRole.TEXTBOX, "Name")).isFocused();
            keyboard.type("Spare\n");
            assertThat(Axe.seriousViolations(tab, tab.page.getByText("This folder is empty")))
                    .isEmpty();
            tab.button("Delete folder").press("Enter");
            tab.answer("Delete").press("Enter");
            assertThat(tab.named(AriaRole.HEADING, "Dashboards")).isFocused();
            tab.named(AriaRole.COMBOBOX, "Browse").press("w");
            assertThat(tab.named(AriaRole.HEADING, "Works")).isVisible();
            assertListed(tab, "Plant", "Second plant");
            assertThat(tab.page.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(390);
        }
    }

    @Test
    void withoutTheVersionsApiThereAreTagsButNoFolders() {
        Client admin = TestServer.start(TestDatabase.create(), "without: [VersionsApi]")
                .newTenant();
        admin.blank("Plain");
        try (Tab tab = Tab.open(admin, "/", Tab.desktop())) {
            assertListed(tab, "Plain");
            assertThat(tab.button("New folder")).hasCount(0);
            assertThat(tab.page.getByRole(AriaRole.ALERT)).hasCount(0);
            tab.named(AriaRole.LINK, "Plain").click();
            tab.button("More actions").click();
            assertThat(tab.page.getByRole(AriaRole.MENUITEM))
                    .hasText(new String[] {"Rename", "Duplicate", "Edit tags", "Publish", "Archive"});
        }
    }
}
