package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ControlsIT {
    private static final String TABLES = """
            create table scores (team text, player text, points numeric, won boolean, day date);
            insert into scores values ('Red', 'Ann', 1, true, '2026-01-05'), ('Red', 'Bo', 2, false, '2026-02-05'),
              ('Smith, Jones', 'Anton', 4, true, '2026-03-05'), ('', 'Cy', 8, false, '2026-04-05'), (null, 'Zed', 16, true, '2026-05-05');
            insert into scores select 'Reserve', 'Player ' || n, 0, false, '2026-01-05' from generate_series(100, 400) as n;
            """;
    private static final String QUERIES = """
            sources: { db: { url: "${SHOP_URL}" } }
            queries:
              Scores:
                source: db
                table: scores
                sharedAcrossTenants: true
                columns: { Team: { type: text }, Player: { type: text }, Points: { type: number }, Won: { type: boolean }, Day: { type: date } }
            dashboards:
              Scores:
                widgets:
                  - { slug: Team, type: Control, width: 3, height: 1, query: Scores, config: { control: MultiSelect, field: Team, default: [Red] } }
                  - { slug: Player, type: Control, width: 3, height: 1, query: Scores, config: { control: Select, field: Player } }
                  - { slug: Name, title: Name, type: Control, width: 3, height: 1, query: Scores, config: { control: Search, field: Player } }
                  - { slug: Points, type: Control, width: 3, height: 1, query: Scores, config: { control: Range, field: Points } }
                  - { slug: Day, type: Control, width: 3, height: 1, query: Scores, config: { control: Range, field: Day } }
                  - { slug: Won, type: Control, width: 3, height: 1, query: Scores, config: { control: Toggle, field: Won } }
                  - { slug: Grain, type: Control, width: 3, height: 1, config: { control: Grain } }
                  - { slug: Total, type: Kpi, width: 3, height: 1, query: Scores, config: { kind: query-aggregate, field: Points } }
                  - { slug: Course, type: Table, width: 12, height: 4, query: Scores, config: { groupBy: ["Day:Month"], measures: [{ name: Games, aggregation: Count }] } }
            """;

    private static LoopbackApp host;
    private static TestServer server;

    private final Client ada = server.newTenant();
    private final String dashboard = ada.imported("Scores");

    @BeforeAll
    static void start() {
        Chromium.get();
        host = Scratch.UNTIL_EXIT.add(new LoopbackApp());
        server = TestServer.start(
                TestDatabase.create().execute(TABLES), QUERIES + "allowedOrigins: ['" + host.url() + "']");
    }

    private Tab open(String search) {
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard) + search, Tab.desktop());
    }

    private static void assertTotal(Tab tab, String total) {
        assertThat(tab.tile("Total").locator("[data-kpi-value]")).hasText(total);
    }

    private static Locator options(Tab tab) {
        return tab.page.getByRole(AriaRole.LISTBOX).getByRole(AriaRole.OPTION);
    }

    @Test
    void aDefaultAppliesUntilItIsClearedAndEveryValueCanBeChosen() {
        try (Tab tab = open("")) {
            assertTotal(tab, "3");
            tab.button("Team: Red").click();
            assertThat(options(tab))
                    .hasText(new String[] {"All", "(empty text)", "Red", "Reserve", "Smith, Jones", "(none)"});
            tab.named(AriaRole.OPTION, "Smith, Jones").click();
            assertTotal(tab, "7");
            tab.named(AriaRole.OPTION, "(empty text)").click();
            assertTotal(tab, "15");
            tab.named(AriaRole.OPTION, "(none)").click();
            assertTotal(tab, "16");
            tab.named(AriaRole.OPTION, "All").click();
            assertTotal(tab, "31");

            tab.page.reload();
            assertTotal(tab, "31");
            tab.page.goBack();
            assertTotal(tab, "16");
            assertThat(tab.button("Team: (none)")).isVisible();
        }
    }

    @Test
    void theKeyboardWorksEveryControlAndKeepsItsPlace() {
        try (Tab tab = open("?cleared=Team")) {
            tab.button("Player: All").press("ArrowDown");
            assertThat(tab.named(AriaRole.COMBOBOX, "Search values")).isFocused();
            assertThat(tab.page.getByText("There are more values.")).isVisible();
            tab.page.keyboard().type("ze");
            assertThat(options(tab)).hasText(new String[] {"Zed"});
            tab.press("Enter");
            assertTotal(tab, "16");
            assertThat(tab.button("Player: Zed")).isFocused();
            tab.press("Enter");
            assertThat(tab.named(AriaRole.COMBOBOX, "Search values")).isFocused();
            tab.press("ArrowUp", "Enter", "Tab");
            assertTotal(tab, "31");

            Runnable release = tab.hold("/render");
            tab.press("a", "n", "Enter", "t");
            release.run();
            assertTotal(tab, "4");
            assertThat(tab.named(AriaRole.SEARCHBOX, "Name")).hasValue("ant");
            tab.press("Escape", "Tab", "2", "Tab", "8", "Enter");
            assertTotal(tab, "14");
            tab.tile("Day").getByLabel("From").pressSequentially("03012026");
            assertTotal(tab, "12");
            tab.named(AriaRole.SWITCH, "Won").press("Space");
            assertTotal(tab, "4");
            tab.press("Tab", "End");
            assertThat(tab.tile("Course").locator("tbody tr")).containsText("2026");
            assertThat(tab.tile("Course").locator("tbody tr")).not().containsText("Mar");
            assertThat(tab.page).hasURL(Pattern.compile("grain=Year"));
        }
    }

    @Test
    void aPublicLinkIsSteeredByItsControlsAlone() {
        Link link = Link.to(ada, dashboard, "'lockedFilters': {'Points.gte': 2}");
        try (var tab = new Tab(Tab.desktop())) {
            tab.page.navigate(server.url() + "/public-dashboards/" + link.token() + "?f.Points.ne=2");
            assertTotal(tab, "2");
            assertThat(tab.named(AriaRole.LIST, "Filters")).hasCount(0);
            tab.button("Team: Red").click();
            assertThat(options(tab)).hasText(new String[] {"All", "(empty text)", "Red", "Smith, Jones", "(none)"});
            tab.named(AriaRole.OPTION, "Smith, Jones").click();
            assertTotal(tab, "6");
            tab.page.reload();
            assertTotal(tab, "6");
            tab.choose("Time grain", "Year");
            assertThat(tab.tile("Course").locator("tbody tr")).hasCount(1);
        }
    }

    @Test
    void anEmbeddedViewIsSteeredAndTellsItsPage() {
        host.serve("/steered", 200, "text/html; charset=utf-8", """
                <!doctype html><html lang="en"><title>Club</title>
                <script>addEventListener('dashboard-filters-change', (event) => (heard = event.detail.filters));</script>
                <dashboard-view dashboard="%s" token="%s" hide-toolbar></dashboard-view>
                <script type="module" src="%s/dashboard-view.js"></script>
                """.formatted(
                        ada.get(dashboard).text("/uid"), ada.jwt(), server.url()));
        try (var tab = new Tab(Tab.desktop())) {
            tab.page.navigate(host.url() + "/steered");
            assertTotal(tab, "3");
            tab.button("Team: Red").click();
            tab.named(AriaRole.OPTION, "Red").click();
            assertTotal(tab, "31");
            tab.press("Escape");
            tab.named(AriaRole.SWITCH, "Won").click();
            assertTotal(tab, "21");
            tab.page.waitForFunction("JSON.stringify(heard) === '{\"Won.eq\":\"true\"}'");
        }
    }

    @Test
    void theEditorsFormMakesOne() {
        try (Tab tab = Tab.open(ada, DemoServer.pageOf(ada, ada.blank("New")), Tab.desktop())) {
            tab.button("Add the first widget").click();
            tab.button("Add widget").first().click();
            tab.button("Control").click();
            tab.choose("Data", "Scores");
            tab.choose("Filters by", "Team");
            assertThat(tab.named(AriaRole.REGION, "Preview")).containsText("All");
            tab.answer("Add").click();
            tab.button("Save").click();
            tab.answer("Save").click();
            tab.button("Team: All").click();
            assertThat(options(tab)).hasCount(6);
        }
    }

    @Test
    void axeFindsNothingSerious() {
        try (Tab tab = open("?cleared=Team&f.Won=true")) {
            Assertions.assertThat(Axe.seriousViolations(tab, tab.button("Team: All")))
                    .isEmpty();
            tab.named(AriaRole.SWITCH, "Won").click();
            for (String list : List.of("Team: All", "Player: All")) {
                tab.button(list).click();
                Assertions.assertThat(Axe.seriousViolations(tab, options(tab))).isEmpty();
                tab.press("Escape");
            }
        }
    }
}
