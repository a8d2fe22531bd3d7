package dev.dashboards.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs axe-core on every page and dialog. As in every browser test, a breach of the page's policy fails too. */
class AccessibilityIT {

    private final Client ada = DemoServer.SHARED.admin("acme").claim("sub", "axe");
    private final List<String> violations = new ArrayList<>();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    @AfterEach
    void nothingSeriousWasFound() {
        assertThat(violations).isEmpty();
    }

    private void check(Tab tab, Locator whenShown) {
        violations.addAll(Axe.seriousViolations(tab, whenShown));
    }

    private void checkDialog(Tab tab, String opener, Locator whenShown) {
        tab.button(opener).first().click();
        check(tab, whenShown);
        tab.page.keyboard().press("Escape");
    }

    @Test
    void thePagesThatShow() {
        String uid = ada.get(ada.imported("Demo.Sales")).text("/uid");
        String token = ada.post("/api/dashboards/uid/" + uid + "/public-dashboards", "{'isEnabled': true}")
                .text("/accessToken");
        try (Tab tab = Tab.open(ada, "/d/" + uid + "?f.Region.ne=Africa", Tab.desktop())) {
            Tab.button(tab.tile("Top countries"), "Show as table").click();
            check(tab, tab.page.locator(".cluster"));
            checkDialog(tab, "Add filter", tab.button("Apply"));
            checkDialog(tab, "Share", tab.button("Copy link"));
            checkDialog(tab, "Annotations", tab.page.getByText("No annotations yet."));
            tab.named(AriaRole.LINK, "Shares").click();
            check(tab, tab.page.getByText("Public page"));
            tab.named(AriaRole.LINK, "Catalogue").click();
            check(tab, tab.button("Import Demo.Sales"));
            tab.named(AriaRole.LINK, "Dashboards").click();
            check(tab, tab.named(AriaRole.LINK, "Workspace"));
            tab.page.navigate(ada.url() + "/public-dashboards/" + token);
            check(tab, tab.page.locator(".cluster"));
            tab.page.navigate(ada.url() + "/d/missing");
            check(tab, tab.page.locator("[data-problem]"));
        }
    }

    @Test
    void myPageItsHistoryAndTheEditor() {
        try (Tab tab = Tab.open(ada, "/my/page", Tab.desktop())) {
            tab.button("More actions").click();
            check(tab, tab.page.getByText("Call the carrier"));
            tab.button("History").click();
            check(tab, tab.page.getByText("Call the carrier"));
            tab.button("Close history").click();
            tab.button("Edit").click();
            tab.button("Duplicate Revenue").click();
            check(tab, tab.page.getByText("Call the carrier"));
            checkDialog(tab, "Settings", tab.button("Apply"));
            checkDialog(tab, "Save", tab.page.getByLabel("What changed?"));
            tab.button("Add widget").click();
            check(tab, tab.button("Table"));
            tab.button("Table").click();
            tab.named(AriaRole.CHECKBOX, "City").last().check();
            check(tab, tab.named(AriaRole.REGION, "Preview").locator("td"));
        }
    }

    @Test
    void theWidgetFormWithEverythingUnfolded() {
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, ada.blank("Form")) + "#edit", Tab.desktop())) {
            tab.button("Add widget").click();
            tab.button("Chart").click();
            tab.choose("Data", "Orders");
            tab.button("Add formula").click();
            check(tab, tab.page.getByRole(AriaRole.LISTBOX));
            tab.page.keyboard().type("2 * [Nothing]");
            for (String kind : List.of("Chart", "Figure", "Pivot", "Text", "Table")) {
                tab.named(AriaRole.RADIO, kind).check();
                tab.page.locator("dialog:modal details").evaluateAll("all => all.forEach(each => each.open = true)");
                check(tab, tab.page.getByRole(AriaRole.ALERT));
            }
            tab.button("Add colour rule").click();
            tab.button("Add link").click();
            check(tab, tab.named(AriaRole.TEXTBOX, "Address"));
        }
    }
}
