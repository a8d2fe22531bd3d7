package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.Releases;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LiveIT {
    private final Client ada = Releases.NEW.newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private void visitOnTheOtherServer(String place) {
        Releases.visit(ada, place);
        ada.at(Releases.OLD).post("/dashboards/queries/Visits/invalidate").expect(204);
    }

    private static void setHidden(Tab tab, boolean isHidden) {
        tab.page.evaluate(
                "value => { Object.defineProperty(document, 'hidden', { value, configurable: true }); document.dispatchEvent(new Event('visibilitychange')) }",
                isHidden);
    }

    @Test
    void aFigureChangesWithoutAReloadButNotInAHiddenTab() {
        String dashboard = ada.imported("Report");
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop())) {
            Assertions.assertThat(tab.page
                            .waitForResponse(response -> response.url().contains("/stream"), () -> {})
                            .status())
                    .isEqualTo(200);
            List<String> requests = new ArrayList<>();
            tab.page.onRequest(request -> requests.add(request.url()));

            visitOnTheOtherServer("Graz");
            assertThat(tab.tile("Visits")).containsText("1");
            Assertions.assertThat(requests).noneMatch(url -> url.contains("/dashboards/"));

            var hungUp = new AtomicBoolean();
            tab.page.onRequestFailed(
                    request -> hungUp.compareAndSet(false, request.url().contains("/stream")));
            setHidden(tab, true);
            tab.page.waitForCondition(hungUp::get);
            visitOnTheOtherServer("Linz");
            ada.put(dashboard, "{'name': 'Renamed', 'layoutColumns': 12, 'layoutRowHeight': 80}")
                    .expect(200);
            setHidden(tab, false);

            assertThat(tab.tile("Visits")).containsText("2");
            assertThat(tab.named(AriaRole.HEADING, "Renamed")).isVisible();
        }
    }

    @Test
    void aManagerReviewsAnUpdateAndThenBrowsesAnotherView() {
        Client before = ada.at(Releases.OLD);
        String dashboard = before.imported("Report");
        Releases.editIntro(before, dashboard, "Mine");
        List.of("Graz", "Linz").forEach(place -> Releases.visit(ada, place));
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, dashboard), Tab.desktop())) {
            tab.button("Review update").click();
            Locator dialog = tab.page.locator("dialog:modal");
            assertThat(dialog).containsText("Intro: new settings");
            assertThat(dialog).containsText("Added Now");
            tab.answer("Update").click();
            assertThat(tab.tile("Outro")).containsText("Goodbye");
            assertThat(tab.tile("Intro")).containsText("Mine");
            assertThat(tab.button("Review update")).hasCount(0);

            tab.named(AriaRole.TAB, "places").click();
            tab.button("Next page").click();
            assertThat(tab.tile("Visits by place")).containsText("Linz");
            assertThat(tab.page).hasURL(Pattern.compile("\\?view=places$"));
            assertThat(tab.button("Edit")).hasCount(0);

            visitOnTheOtherServer("Innsbruck");
            assertThat(tab.tile("Visits by place")).containsText("Innsbruck");
        }
    }
}
