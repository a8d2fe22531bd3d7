package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.support.Client;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MyPageIT {

    private static final String GRIDS = "/api/v3/grids";

    private static TestServer server;

    @BeforeAll
    static void start() {
        Chromium.get();
        server = DemoServer.SHARED;
    }

    private static Client client(String subject) {
        return server.anonymous().claim("sub", subject).claim("tenant", "globex");
    }

    @Test
    void someoneWithoutAnyPermissionLandsOnTheirPageWhichStartsAsTheDefault() {
        try (Tab tab = Tab.signIn(server, Caller.builder("newcomer", "globex").build(), Tab.desktop())) {
            assertThat(tab.page).hasURL(server.url() + "/my/page");
            assertThat(tab.page.getByRole(AriaRole.NAVIGATION).getByRole(AriaRole.LINK))
                    .hasText(new String[] {"My page"});
            assertThat(tab.tile("Support inbox").getByRole(AriaRole.STATUS)).hasText("7");
            assertThat(tab.tile("Tasks")).containsText("Call the carrier");
            assertThat(tab.tile("Office clock").last().frameLocator("iframe").locator("span"))
                    .hasText("Tokyo");

            tab.named(AriaRole.COMBOBOX, "Period").selectOption("last_7d");
            assertThat(tab.page).hasURL(server.url() + "/my/page?period=last_7d");
            tab.page.reload();
            assertThat(tab.tile("Revenue")).containsText("€");
            client("newcomer").get(GRIDS).has("/total", "1");
        }
    }

    @Test
    void anOwnerWithoutAnyPermissionAddsBelowTheLastRowAndResets() {
        Client owner = client("owner");
        owner.post(GRIDS, "{'rowCount': 1, 'columnCount': 4, 'widgets': [], '_links': {'page': {'href': '/my/page'}}}")
                .expect(201);
        try (Tab tab = Tab.open(owner, "/my/page", Tab.desktop())) {
            tab.button("Edit").click();
            tab.button("Add widget").click();
            tab.button("Tasks").waitFor();
            assertThat(tab.button("Chart")).hasCount(0);
            tab.button("Tasks").click();
            tab.answer("Add").click();
            tab.button("Save").click();
            tab.answer("Save").click();
            tab.button("More actions").click();
            owner.get(GRIDS)
                    .has("/_embedded/elements/0/rowCount", "3")
                    .has("/_embedded/elements/0/widgets/0/titleLocalizationKey", "'demo/tasks'");

            tab.named(AriaRole.MENUITEM, "Reset to the default").click();
            tab.answer("Reset").click();
            assertThat(tab.tile("Support inbox")).isVisible();
        }
    }

    @Test
    void aTabThatLosesTheRaceToCreateThePageShowsTheWinners() {
        try (Tab tab = Tab.signIn(server, Administrators.of("globex"), Tab.desktop())) {
            tab.page.route(
                    "**" + GRIDS,
                    (Route route) -> {
                        client(Administrators.SUBJECT)
                                .post(GRIDS, "{'widgets': [], '_links': {'page': {'href': '/my/page'}}}")
                                .expect(201);
                        route.resume();
                    },
                    new Page.RouteOptions().setTimes(1));
            tab.named(AriaRole.LINK, "My page").click();
            assertThat(tab.page.getByText("This dashboard has no widgets")).isVisible();
        }
    }

    @Test
    void theDemoLeavesAnOperatorsOwnPageAsItIs() {
        TestServer own = DemoServer.start("basePath: /bi\npages: { /my/page: { title: Desk } }");
        try (Tab tab = Tab.signIn(own, Caller.builder("newcomer", "acme").build(), Tab.desktop())) {
            assertThat(tab.named(AriaRole.HEADING, "Desk")).isVisible();
            assertThat(tab.page).hasURL(own.url() + "/my/page");
            assertThat(tab.page.getByText("This dashboard has no widgets")).isVisible();
        }
    }
}
