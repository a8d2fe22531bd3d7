package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ShareIT {

    private static final String DEAD = "This dashboard is not available";

    private final Client ada = TestServer.shop().admin("north");

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    /** Returns the uid. */
    private String salesDashboard() {
        String dashboard = ada.blank("Northern sales");
        add(dashboard, "Kpi", "Revenue", "{}", "'metricName': 'Revenue'");
        add(dashboard, "Kpi", "Secret margin", "{}", "'metricName': 'Margin'");
        add(
                dashboard,
                "Table",
                "Sales",
                "{'visibleColumns': ['Id', 'Product'], 'pageSize': 2, 'sort': ['Id']}",
                "'queryName': 'Sales'");
        add(
                dashboard,
                "Chart",
                "By month",
                "{'chartType': 'Line', 'groupBy': 'SoldAt', 'timeBucket': 'Month'}",
                "'queryName': 'Sales'");
        return ada.get(dashboard).text("/uid");
    }

    private void add(String dashboard, String kind, String title, String config, String data) {
        String members = "'titleLocalizationKey': '" + title + "', 'width': 6, 'height': 3, " + data;
        ada.post(dashboard + "/widgets", Client.widget(kind, config, members)).expect(201);
    }

    private static Reply share(Client owner, String uid, String settings) {
        return owner.post("/api/dashboards/uid/" + uid + "/public-dashboards", settings)
                .expect(200);
    }

    private String linkOf(Reply share) {
        return ada.url() + "/public-dashboards/" + share.text("/accessToken");
    }

    private Tab openDialog(String uid) {
        Tab tab = Tab.open(ada, "/d/" + uid, Tab.desktop());
        tab.button("Share").click();
        return tab;
    }

    private static Tab visit(String link) {
        var tab = new Tab(Tab.desktop());
        tab.page.navigate(link);
        return tab;
    }

    private static Locator link(Tab owner) {
        return owner.named(AriaRole.TEXTBOX, "Link");
    }

    private static Locator revenue(Tab tab) {
        return tab.tile("Revenue").locator("[data-kpi-value]");
    }

    /** Waits until the server has stored what an action in the dialog changes. */
    private static void saving(Tab owner, Runnable action) {
        assertThat(owner.page.waitForResponse("**/public-dashboards/*", action).status())
                .isEqualTo(200);
    }

    @Test
    void aLinkShowsTheFiguresSignedOutUntilItIsPaused() {
        try (Tab owner = openDialog(salesDashboard())) {
            owner.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
            assertThat(owner.page.getByText("Anyone with the link can see")).isVisible();
            owner.button("Create public link").click();
            owner.button("Copy link").click();
            assertThat(owner.button("Copy link")).hasText("Copied");

            try (Tab visitor = visit((String) owner.page.evaluate("navigator.clipboard.readText()"))) {
                assertThat(revenue(visitor)).hasText("€55.60");
                assertThat(visitor.page.getByText("Not available")).isVisible();
                assertThat(visitor.page.getByText("Secret margin")).hasCount(0);
                assertThat(visitor.page.locator("nav, select, th button")).hasCount(0);

                saving(owner, owner.button("Pause")::click);
                visitor.button("Refresh").click();
                assertThat(visitor.named(AriaRole.HEADING, DEAD)).isVisible();
                assertThat(revenue(visitor)).hasCount(0);

                saving(owner, owner.button("Resume")::click);
                visitor.page.reload();
                assertThat(revenue(visitor)).hasText("€55.60");
            }
        }
    }

    @Test
    void theDialogLocksAFilterAndAllowsThePeriodPicker() throws IOException {
        String uid = salesDashboard();
        String link = linkOf(share(ada, uid, "{'isEnabled': true}"));
        try (Tab owner = openDialog(uid)) {
            saving(owner, owner.named(AriaRole.CHECKBOX, "Let viewers choose the period")::check);
            owner.button("Lock a filter").click();
            owner.named(AriaRole.COMBOBOX, "Field").selectOption(new SelectOption().setLabel("Region"));
            owner.named(AriaRole.TEXTBOX, "Value").fill("US");
            saving(owner, owner.button("Apply")::click);

            try (Tab visitor = visit(link)) {
                assertThat(revenue(visitor)).hasText("€25.30");
                Path csv =
                        visitor.download(visitor.tile("Sales"), "Download CSV").path();
                assertThat(Files.readAllLines(csv)).hasSize(3).endsWith("4,a_b");

                saving(owner, owner.button("Remove filter Region is US")::click);
                visitor.named(AriaRole.COMBOBOX, "Period").selectOption("custom");
                visitor.named(AriaRole.TEXTBOX, "From").fill("2026-02-01");
                visitor.named(AriaRole.TEXTBOX, "To").fill("2026-02-28");
                visitor.button("Apply").click();
                assertThat(revenue(visitor)).hasText("€10.10");
            }
        }
    }

    @Test
    void rotatingAndRevokingEndALinkEvenWhileItIsOpen() {
        String uid = salesDashboard();
        String first = linkOf(share(ada, uid, "{'isEnabled': true}"));
        try (Tab owner = openDialog(uid);
                Tab visitor = visit(first)) {
            Tab.button(visitor.tile("Sales"), "Next page").click();
            assertThat(visitor.tile("Sales")).containsText("a_b");

            assertThat(link(owner)).hasValue(first);
            owner.button("Rotate link").click();
            owner.button("Rotate").click();
            assertThat(link(owner)).not().hasValue(first);
            Tab.button(visitor.tile("Sales"), "Next page").click();
            assertThat(visitor.named(AriaRole.HEADING, DEAD)).isVisible();

            visitor.page.navigate(link(owner).inputValue());
            assertThat(revenue(visitor)).hasText("€55.60");
            owner.button("Revoke link").click();
            owner.button("Revoke").click();
            assertThat(owner.button("Create public link")).isVisible();
            visitor.page.reload();
            assertThat(visitor.named(AriaRole.HEADING, DEAD)).isVisible();
        }
    }

    @Test
    void theSharesPageListsEachLinkWithItsStateAndExpiry() {
        Client owner = TestServer.shop().newTenant();
        share(owner, owner.get(owner.blank("Alpha")).text("/uid"), "{'isEnabled': true}");
        share(owner, owner.get(owner.blank("Beta")).text("/uid"), "{'isEnabled': false}");
        owner.blank("Private");
        try (Tab tab = Tab.open(owner, "/", Tab.desktop().setTimezoneId("Asia/Tokyo"))) {
            tab.named(AriaRole.LINK, "Shares").click();
            assertThat(tab.page.locator("dash-shares-page .badge")).hasText(new String[] {"Active", "Paused"});

            tab.named(AriaRole.LINK, "Alpha").click();
            tab.button("Share").click();
            tab.page.getByLabel("Expiry (Asia/Tokyo)").fill("2999-01-02T03:00");
            saving(tab, tab.button("Set expiry")::click);
            owner.get("/api/dashboards/public-dashboards")
                    .has("/publicDashboards/0/expiresAt", "'2999-01-01T18:00:00Z'");
            tab.page.navigate(owner.url() + "/shares");
            assertThat(tab.page.getByRole(AriaRole.LISTITEM).first()).containsText("Expires Jan 2, 2999");

            tab.named(AriaRole.LINK, "Alpha").click();
            tab.button("Share").click();
            tab.button("Clear expiry").click();
            assertThat(tab.page.getByText("Never expires")).isVisible();
        }
    }

    @Test
    void annotationsReachThePublicPageOnlyWhenAllowed() {
        String markup = "<img src=x class=planted>";
        var annotated = Pattern.compile("Annotations: Apr 10, 2026.*" + markup);
        String uid = salesDashboard();
        try (Tab owner = Tab.open(ada, "/d/" + uid, Tab.desktop());
                Tab visitor = visit(linkOf(share(ada, uid, "{'isEnabled': true}")))) {
            owner.button("Annotations").click();
            owner.named(AriaRole.TEXTBOX, "Text").fill(markup);
            owner.named(AriaRole.TEXTBOX, "Time").fill("2026-04-10T09:00");
            owner.button("Add annotation").click();
            assertThat(chart(owner)).hasAttribute("aria-label", annotated);
            owner.button("Close").click();

            visitor.page.reload();
            assertThat(chart(visitor)).hasAccessibleName(Pattern.compile("Jun 2026: 1$"));

            owner.button("Share").click();
            saving(owner, owner.named(AriaRole.CHECKBOX, "Show annotations")::check);
            owner.button("Close").click();
            visitor.button("Refresh").click();
            assertThat(chart(visitor)).hasAccessibleName(annotated);
            assertThat(chart(visitor).locator("path[stroke-dasharray]")).hasCount(1);
            chart(visitor).hover();
            assertThat(chart(visitor).locator(".tooltip")).containsText(markup);
            assertThat(visitor.page.locator(".planted")).hasCount(0);

            owner.button("Annotations").click();
            owner.button("Delete annotation " + markup).click();
            assertThat(owner.page.getByText("No annotations yet.")).isVisible();
            assertThat(chart(owner)).not().hasAttribute("aria-label", annotated);
        }
    }

    private static Locator chart(Tab tab) {
        return tab.tile("By month").locator(".canvas");
    }
}
