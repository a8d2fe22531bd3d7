package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever goes wrong while editing, no edit is lost unasked. */
class UnsavedWorkIT {

    private final Client ada = TestServer.shop().newTenant();
    private final String dashboard = ada.blank("Notes");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @BeforeEach
    void addTwoNotes() {
        for (String title : List.of("Left", "Right")) {
            ada.post(
                            dashboard + "/widgets",
                            Client.widget(
                                    "Text",
                                    "{'content': 'Words'}",
                                    "'width': 6, 'titleLocalizationKey': '" + title + "'"))
                    .expect(201);
        }
    }

    private Tab edit(Client author) {
        Tab tab = Tab.open(author, "/", Tab.desktop());
        tab.named(AriaRole.LINK, "Notes").click();
        tab.button("Edit").click();
        return tab;
    }

    private static void retitle(Tab tab, String from, String to) {
        tab.button("Edit " + from).click();
        tab.named(AriaRole.TEXTBOX, "Title").fill(to);
        tab.answer("Apply").click();
        tab.button("Edit " + to).waitFor();
    }

    private static void save(Tab tab, String message) {
        tab.button("Save").click();
        tab.page.getByLabel("What changed?").fill(message);
        tab.answer("Save").click();
    }

    private List<String> titlesOnceSaved(Tab tab) {
        tab.button("History").waitFor();
        return ada.get(dashboard).each("/widgets", "titleLocalizationKey", "x");
    }

    @Test
    void whoeverSavesSecondSeesWhoChangedWhatAndAppliesTheirWorkAgain() {
        try (Tab mine = edit(ada);
                Tab theirs = edit(ada.claim("sub", "grace"))) {
            retitle(mine, "Left", "Mine");
            retitle(theirs, "Right", "Theirs");
            save(theirs, "Better <b>words</b>");
            assertThat(titlesOnceSaved(theirs)).containsExactly("Left=null", "Theirs=null");

            save(mine, "Second");
            Locator conflict = mine.named(AriaRole.DIALOG, "Someone else saved first");
            assertThat(conflict).containsText("changed by grace");
            assertThat(conflict).containsText("Better <b>words</b>");
            assertThat(conflict).containsText("Right → Theirs");
            mine.answer("Apply my changes on top").click();
            mine.button("Edit Theirs").waitFor();
            mine.button("Save").click();
            assertThat(mine.page.getByLabel("What changed?")).hasValue("Second");
            mine.answer("Save").click();
            assertThat(titlesOnceSaved(mine)).containsExactly("Mine=null", "Theirs=null");
        }
    }

    @Test
    void editsOutliveALostNetworkAnEndedSignInAndAReload() {
        try (Tab tab = edit(ada).expecting("ERR_INTERNET_DISCONNECTED")) {
            retitle(tab, "Left", "Kept");
            tab.page.context().setOffline(true);
            save(tab, "");
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("cannot be reached");
            tab.page.context().setOffline(false);
            tab.page.context().setExtraHTTPHeaders(Map.of());
            tab.answer("Save").click();
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("signed out");

            List<String> prompts = new ArrayList<>();
            tab.page.onDialog((Dialog prompt) -> {
                prompts.add(prompt.type());
                prompt.accept();
            });
            tab.page.reload();
            assertThat(tab.page.locator("[data-problem=signedOut]")).isVisible();
            assertThat(prompts).containsExactly("beforeunload");
            tab.page.context().setExtraHTTPHeaders(Map.of("Authorization", "Bearer " + ada.jwt()));
            tab.page.reload();
            assertThat(tab.page.getByText("Your unsaved changes are back.")).isVisible();
            save(tab, "");
            assertThat(titlesOnceSaved(tab)).containsExactly("Kept=null", "Right=null");
        }
    }

    @Test
    void everyWayOutAsksFirst() {
        try (Tab tab = edit(ada)) {
            retitle(tab, "Left", "Unsaved");
            String address = tab.page.url();
            for (Runnable leave : List.<Runnable>of(
                    tab.button("Cancel")::click,
                    tab.named(AriaRole.LINK, "Catalogue")::click,
                    () -> tab.page.evaluate("history.back()"))) {
                leave.run();
                tab.answer("Cancel").click();
                assertThat(tab.page.getByRole(AriaRole.ALERTDIALOG)).hasCount(0);
                assertThat(tab.page).hasURL(address);
                assertThat(tab.button("Edit Unsaved")).isAttached();
            }
            tab.page.evaluate("history.back()");
            tab.answer("Discard").click();
            tab.named(AriaRole.LINK, "Notes").click();
            assertThat(tab.tile("Left")).isVisible();
            assertThat(tab.button("Edit")).isVisible();
        }
    }
}
