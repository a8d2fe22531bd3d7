package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A dialog shows nothing stale, and loses neither a click nor what was typed. */
class DialogsIT {

    private final Client ada = TestServer.shop().newTenant();
    private final String dashboard = ada.blank("Dialogs");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @BeforeEach
    void addTwoTables() {
        for (String title : List.of("Left", "Right")) {
            String members = "'width': 6, 'queryName': 'Sales', 'titleLocalizationKey': '" + title + "'";
            ada.post(dashboard + "/widgets", Client.widget("Table", "{}", members))
                    .expect(201);
        }
    }

    private Tab open() {
        Tab tab = Tab.open(ada, "/", Tab.desktop());
        tab.named(AriaRole.LINK, "Dialogs").click();
        return tab;
    }

    @Test
    void aReopenedDialogShowsNoOldListAndQueuesClicks() {
        String uid = ada.get(dashboard).text("/uid");
        for (String text : List.of("One", "Two")) {
            ada.post("/api/annotations", "{'dashboardUID': '%s', 'time': 1000, 'text': '%s'}".formatted(uid, text))
                    .expect(200);
        }
        try (Tab tab = open()) {
            tab.button("Annotations").click();
            tab.button("Delete annotation One").waitFor();
            tab.button("Close").click();

            Runnable release = tab.hold("/api/annotations");
            tab.button("Annotations").click();
            assertThat(tab.page.locator("dialog:modal").getByRole(AriaRole.STATUS))
                    .isVisible();
            assertThat(tab.button("Delete annotation One")).hasCount(0);
            release.run();
            tab.button("Delete annotation One").waitFor();

            release = tab.hold("/api/annotations");
            tab.button("Delete annotation One").click();
            tab.button("Delete annotation Two").click();
            assertThat(tab.button("Delete annotation Two")).isDisabled();
            release.run();
            assertThat(tab.page.getByText("No annotations yet.")).isVisible();
        }
    }

    @Test
    void formsThatAreOpenedInQuickSuccessionKeepToTheirOwnWidgets() {
        try (Tab tab = open()) {
            tab.button("Edit").click();
            tab.button("Edit Left").click();
            Locator title = tab.named(AriaRole.TEXTBOX, "Title");
            title.fill("First");
            // In one task, so that the second click comes before the browser's close event.
            tab.answer("Apply")
                    .evaluate(
                            "(apply, next) => { apply.click(); next.click() }",
                            tab.button("Edit Right").elementHandle());

            assertThat(title).hasValue("Right");
            title.fill("Second");
            tab.answer("Apply").click();
            assertThat(tab.button("Edit First")).hasCount(1);
            assertThat(tab.button("Edit Second")).hasCount(1);
        }
    }

    @Test
    void everyWayOutOfAFilledFormAsksFirst() {
        try (Tab tab = open()) {
            tab.button("Add filter").click();
            tab.choose("Field", "Region");
            Locator value = tab.named(AriaRole.COMBOBOX, "Value");
            value.fill("Typed");
            Locator question = tab.page.getByRole(AriaRole.ALERTDIALOG);
            Runnable escape = () -> tab.page.keyboard().press("Escape");
            for (Runnable leave : List.<Runnable>of(
                    tab.button("Cancel")::click,
                    escape,
                    escape,
                    tab.button("Close")::click,
                    () -> tab.page.evaluate("history.back()"))) {
                leave.run();
                assertThat(question).isVisible();
                escape.run();
                assertThat(question).hasCount(0);
                assertThat(value).hasValue("Typed");
            }
            discard(tab);

            tab.button("Annotations").click();
            tab.named(AriaRole.TEXTBOX, "Text").fill("Typed");
            tab.page.mouse().click(2, 2);
            tab.answer("Cancel").click();
            discard(tab);

            tab.button("Edit").click();
            tab.button("Settings").click();
            tab.choose("Default period", "Today");
            discard(tab);

            tab.button("Edit Left").click();
            tab.named(AriaRole.CHECKBOX, "Region").first().check();
            discard(tab);

            tab.button("Edit Left").click();
            assertThat(tab.named(AriaRole.CHECKBOX, "Region").first()).not().isChecked();
            escape.run();
            assertThat(tab.page.locator("dialog:modal")).hasCount(0);
        }
    }

    @Test
    void aFormStaysOpenUntilItsRequestIsAnswered() {
        try (Tab tab = open()) {
            tab.button("Edit").click();
            tab.button("Remove Left").click();
            tab.button("Save").click();
            Runnable release = tab.hold("/content");
            tab.answer("Save").click();
            assertThat(tab.answer("Cancel")).isDisabled();
            tab.page.keyboard().press("Escape");
            release.run();
            assertThat(tab.button("History")).isVisible();
        }
    }

    private static void discard(Tab tab) {
        tab.page.keyboard().press("Escape");
        tab.answer("Discard").click();
        assertThat(tab.page.locator("dialog:modal")).hasCount(0);
    }
}
