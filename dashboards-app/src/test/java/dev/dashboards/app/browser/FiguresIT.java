package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Awkward keys and numbers, from the database to the page and back as filters. */
class FiguresIT {

    private static final String TABLES = """
            create table scores (team text, points numeric, serial numeric, day date);
            insert into scores values (null, 40, 9007199254740993, '2026-05-03'), ('', 25, 1, '2026-05-02'),
              ('(null)', 20, 2, '2026-05-01'), ('Smith, Jones', 10, 3, '2026-04-30'), ('Smith', 5, -4, '2026-04-29');
            """;
    private static final String QUERIES = """
            sources: { db: { url: "${SHOP_URL}" } }
            queries:
              Scores:
                source: db
                table: scores
                sharedAcrossTenants: true
                timeColumn: Day
                columns: { Team: { type: text }, Points: { type: number }, Serial: { type: number }, Day: { type: date } }
              Days: { source: db, table: scores, sharedAcrossTenants: true, columns: { Day: { type: date } } }
            """;

    private static TestServer server;

    private final Client ada = server.newTenant();
    private final String dashboard = ada.blank("Scores");

    @BeforeAll
    static void start() {
        Chromium.get();
        server = TestServer.start(TestDatabase.create().execute(TABLES), QUERIES);
    }

    private void add(String kind, String title, String query, String config) {
        String members = "'width': 4, 'height': 4, 'titleLocalizationKey': '%s', 'queryName': '%s'";
        ada.post(dashboard + "/widgets", Client.widget(kind, config, members.formatted(title, query)))
                .expect(201);
    }

    /** Adds a KPI of the sum of the points first. */
    private Tab open(String search) {
        add("Kpi", "Points", "Scores", "{'kind': 'query-aggregate', 'field': 'Points', 'compare': true}");
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard) + search, Tab.desktop());
    }

    private static Locator figure(Tab tab, String title) {
        return tab.tile(title).locator("[data-kpi-value]");
    }

    private static void assertPointsSurviveAReload(Tab tab, String points) {
        assertThat(figure(tab, "Points")).hasText(points);
        tab.page.reload();
        assertThat(figure(tab, "Points")).hasText(points);
    }

    @Test
    void figuresKeepTheirDigitsSharesAndComparedDays() {
        add("Kpi", "Last", "Scores", "{'kind': 'query-aggregate', 'aggregation': 'Max', 'field': 'Serial'}");
        add("Chart", "Best", "Scores", "{'chartType': 'Pie', 'groupBy': 'Team', 'field': 'Points', 'limit': 2}");
        add("Chart", "Signed", "Scores", "{'chartType': 'Pie', 'groupBy': 'Team', 'field': 'Serial'}");
        try (Tab tab = open("")) {
            assertThat(figure(tab, "Last")).hasText("9,007,199,254,740,993");
            assertThat(tab.tile("Best").getByRole(AriaRole.LISTITEM))
                    .hasText(new String[] {"(none)40%", "(empty text)25%", "Other35%"});
            assertThat(tab.tile("Signed")).containsText("cannot show negative values");
            assertThat(tab.tile("Signed").locator("td").getByText("-4")).isVisible();

            tab.page.navigate(tab.page.url() + "?from=2026-05-02&to=2026-05-03");
            assertThat(tab.tile("Points")).containsText(Pattern.compile("vs 30\\s+vs Apr 30\\s–\\sMay 1"));
        }
    }

    @Test
    void aClickFiltersToExactlyItsKey() {
        add("Chart", "Teams", "Scores", "{'groupBy': 'Team'}");
        add("Pivot", "Cells", "Scores", "{'rowFields': ['Team']}");
        try (Tab tab = open("")) {
            Tab.button(tab.tile("Teams"), "Show as table").click();
            Map.of("(none)", "40", "(empty text)", "25", "(null)", "20").forEach((key, points) -> {
                for (String tile : new String[] {"Teams", "Cells"}) {
                    Tab.button(tab.tile(tile), key).click();
                    assertThat(figure(tab, "Points")).hasText(points);
                    tab.page.goBack();
                    assertThat(figure(tab, "Points")).hasText("100");
                }
            });
        }
    }

    private static void addFilter(Tab tab, String operator, String value) {
        tab.button("Add filter").click();
        tab.choose("Field", "Team");
        tab.choose("Operator", operator);
        tab.named(AriaRole.COMBOBOX, "Value").fill(value);
        tab.answer("Apply").click();
    }

    @Test
    void listsKeepTheirCommasAndExclusionsAddUp() {
        try (Tab tab = open("")) {
            addFilter(tab, "is one of", "Smith, Jones");
            assertPointsSurviveAReload(tab, "10");
            tab.button("Remove filter Team is one of “Smith, Jones”").click();

            addFilter(tab, "is not", "Smith, Jones");
            addFilter(tab, "is not", "Smith");
            assertPointsSurviveAReload(tab, "85");
        }
    }

    @Test
    void aNewLinkLocksTheFiltersOnTheScreenAndSaysWhatItShows() {
        add("Table", "Calendar", "Days", "{}");
        try (Tab owner = open("?f.Team.eq=&f.Points.gt=1")) {
            owner.button("Share").click();
            Locator dialog = owner.page.locator("dialog:modal");
            assertThat(dialog).containsText("only the rows where Team is (empty text) and Points is more than 1.");
            assertThat(dialog).containsText("That will hide Calendar.");
            owner.named(AriaRole.CHECKBOX, "Points is more than 1").uncheck();
            assertThat(dialog).containsText("only the rows where Team is (empty text).");
            owner.button("Create public link").click();

            try (var visitor = new Tab(Tab.desktop())) {
                visitor.page.navigate(owner.named(AriaRole.TEXTBOX, "Link").inputValue());
                assertThat(figure(visitor, "Points")).hasText("25");
            }
            owner.named(AriaRole.CHECKBOX, "Points is more than 1").check();
            owner.button("Lock the ticked filters").click();
            assertThat(dialog).containsText("Team is one of (empty text) and Points is more than 1.");
        }
    }

    @Test
    void aZoneThatTheServerDoesNotKnowGivesWayToOneWithItsOffsets() {
        add("Kpi", "Rows", "Scores", "{'kind': 'query-aggregate'}");
        try (Tab tab = Tab.open(ada, "/", Tab.desktop().setTimezoneId("Europe/Vienna"))) {
            // A browser takes only real zones, so this one gets an unknown name on its way.
            tab.page.route(
                    Pattern.compile("/(render|preview)$"),
                    route -> route.resume(new Route.ResumeOptions()
                            .setPostData(route.request().postData().replace("Europe/Vienna", "Europe/Atlantis"))));
            tab.named(AriaRole.LINK, "Scores").click();
            assertThat(figure(tab, "Rows")).hasText("5");
            assertThat(tab.page.getByText(Pattern.compile("Europe/\\w+ \\(the server does not know Europe/Vienna")))
                    .isVisible();

            tab.page.evaluate("location.hash = '#edit'");
            tab.page.reload();
            assertThat(tab.page.locator("dash-editor [data-kpi-value]")).hasText("5");
        }
    }
}
