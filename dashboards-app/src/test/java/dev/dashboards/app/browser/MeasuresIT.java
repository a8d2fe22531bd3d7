package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Measures in KPIs, pivots, tables and Markdown, and periods as tokens, from the database to the page. */
class MeasuresIT {

    private static final String TABLES = """
            create table sales (region text, shop text, amount numeric, day date);
            insert into sales values ('North', 'A&B', 100, '2026-01-05'), ('North', 'Quay', 300, '2026-02-02'),
              ('South', 'The shop with a name that is far too long for any cell of a table', 650, '2026-03-09'),
              ('North', 'A&B', -50, '2026-03-03'), ('South', null, 800, '2025-11-04'), ('North', 'Quay', 2000, '2025-02-03');
            """;
    private static final String QUERIES = """
            sources: { db: { url: "${SHOP_URL}" } }
            queries:
              Sales:
                source: db
                table: sales
                sharedAcrossTenants: true
                timeColumn: Day
                columns:
                  Region: { type: text }
                  Shop: { type: text }
                  Amount: { type: number, currency: USD }
                  Day: { type: date }
            metrics:
              Revenue: { query: Sales, aggregation: Sum, field: Amount }
              Orders: { query: Sales, aggregation: Count }
              OrderValue: { query: Sales, formula: "[Revenue] / [Orders]" }
            """;
    private static final String QUARTER = "2026-01-01..2026-03-31";
    private static final String TWO_MEASURES = "'measures': [{'metric': 'Revenue'}, {'metric': 'OrderValue'}]";

    private static TestServer server;

    private final Client ada = server.newTenant();
    private final String dashboard = ada.blank("Sales");

    @BeforeAll
    static void start() {
        Chromium.get();
        server = TestServer.start(TestDatabase.create().execute(TABLES), QUERIES);
    }

    private void add(String kind, String title, int width, int height, String config) {
        String members = "'width': %d, 'height': %d, 'titleLocalizationKey': '%s', 'queryName': 'Sales'";
        ada.post(
                        dashboard + "/widgets",
                        Client.widget(kind, "{" + config + "}", members.formatted(width, height, title)))
                .expect(201);
    }

    /** Adds a KPI of the revenue first. */
    private Tab open(String search) {
        add("Kpi", "Revenue", 3, 1, "'measures': [{'metric': 'Revenue'}]");
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard) + search, Tab.desktop());
    }

    private static Locator revenue(Tab tab) {
        return tab.tile("Revenue").locator("[data-kpi-value]");
    }

    private static void assertAccessible(Tab tab) {
        Assertions.assertThat(Axe.seriousViolations(tab, tab.page.locator("[data-kpi-value]")))
                .isEmpty();
    }

    @Test
    void aKpiShowsItsComparisonsGoalCourseAndScope() {
        add(
                "Kpi",
                "Quarter",
                3,
                3,
                TWO_MEASURES + ", 'period': '" + QUARTER + "', 'ignoreFilters': true, 'sparkline': 'Month',"
                        + " 'compare': ['PreviousPeriod', 'PreviousYear'], 'goal': 1250, 'display': 'Progress'");
        add(
                "Kpi",
                "Limit",
                3,
                2,
                "'measures': [{'metric': 'Orders'}], 'goal': 2, 'display': 'Gauge', 'isHigherBetter': false");
        add(
                "Kpi",
                "Small",
                3,
                1,
                "'measures': [{'metric': 'Revenue', 'format': {'compact': true}}], 'ignoreFilters': true");
        try (Tab tab = open("?f.Region=North")) {
            Locator quarter = tab.tile("Quarter");
            assertThat(quarter.locator("[data-kpi-value]")).hasText("$1,000.00");
            assertThat(quarter.locator("[data-kpi-trend]")).hasText(new String[] {
                "Up 25% vs previous period ($800.00)", "Down 50% vs a year earlier ($2,000.00)"
            });
            assertThat(quarter.locator("[data-kpi-goal=open]")).hasText("80% of $1,250 goal");
            assertThat(quarter.locator("[data-kpi-measure]")).containsText("$250.00");
            assertThat(quarter.locator("[data-own-period]")).hasText("Jan 1 – Mar 31, 2026");
            assertThat(quarter.getByRole(AriaRole.IMG))
                    .hasAccessibleName("From Jan 2026: $100.00 to Mar 2026: $600.00");
            assertThat(tab.tile("Limit").locator("[data-kpi-goal=broken]")).hasText("Over the limit 200% of 2 limit");
            assertThat(tab.tile("Small").locator("[data-kpi-value]")).hasText("$3.8K");
            Assertions.assertThat(tab.tile("Small")
                            .getByText("Ignores Region")
                            .evaluate("text => text.scrollWidth - text.clientWidth"))
                    .isEqualTo(0);
            assertAccessible(tab);
        }
    }

    @Test
    void aPivotShowsTotalsFromTheRowsAndFiltersByAMonth() {
        add(
                "Pivot",
                "Shops",
                12,
                5,
                TWO_MEASURES
                        + ", 'rowFields': ['Region', 'Shop'], 'columnFields': ['Day:Month'], 'totals': true, 'heatmap': true");
        add("Pivot", "Weekdays", 4, 3, "'rowFields': ['Day:DayOfWeek']");
        try (Tab tab = open("?period=" + QUARTER)) {
            Locator shops = tab.tile("Shops");
            assertThat(shops.locator(".subtotal").first().locator("td")).hasText(new String[] {
                "$100.00", "$100.00", "$300.00", "$300.00", "-$50.00", "-$50.00", "$350.00", "$116.67"
            });
            assertThat(shops.locator("tfoot td")).hasText(new String[] {
                "$100.00", "$100.00", "$300.00", "$300.00", "$600.00", "$300.00", "$1,000.00", "$250.00"
            });
            assertThat(tab.tile("Weekdays").locator("tbody tr")).hasText(new String[] {"Monday 3", "Tuesday 1"});
            assertThat(tab.tile("Weekdays").locator("table button")).hasCount(0);
            assertAccessible(tab);
            Tab.button(shops, "Mar 2026").click();
            assertThat(revenue(tab)).hasText("$600.00");
        }
    }

    @Test
    void aGroupedTableSortsPagesAndLinksAndFiltersByABin() {
        add(
                "Table",
                "Shops",
                6,
                4,
                TWO_MEASURES + ", 'groupBy': ['Shop'], 'totals': true, 'pageSize': 2, 'sort': ['Shop'],"
                        + " 'links': {'Shop': '/shops/{Shop}'}, 'rules': [{'column': 'Revenue', 'type': 'Bar'},"
                        + " {'column': 'OrderValue', 'type': 'Scale'}, {'column': 'Shop', 'value': 'Quay', 'color': 'red'}]");
        add("Table", "Sizes", 6, 4, "'groupBy': ['Amount:500'], 'measures': [{'metric': 'Orders'}]");
        try (Tab tab = open("")) {
            Locator shops = tab.tile("Shops");
            assertThat(tab.named(AriaRole.LINK, "A&B")).hasAttribute("href", "/shops/A%26B");
            assertThat(shops.locator(".highlighted")).hasText("Quay");
            assertThat(shops.locator("tfoot")).hasText("Total $3,800.00 $633.33");
            assertAccessible(tab);
            Tab.button(shops, "Revenue").click();
            assertThat(shops.locator("tbody tr"))
                    .hasText(new String[] {"Quay $2,300.00 $1,150.00", "(none) $800.00 $800.00"});
            Tab.button(shops, "Next page").click();
            assertThat(shops.locator("tbody tr").last()).hasText("A&B $50.00 $25.00");
            Tab.button(tab.tile("Sizes"), "$500–$1,000").click();
            assertThat(revenue(tab)).hasText("$1,450.00");
        }
    }

    @Test
    void markdownGetsItsFiguresAsText() {
        add(
                "Markdown",
                "Note",
                6,
                2,
                "'content': '**{{revenue}}** and `{{Revenue}}`, not {{Profit}}',"
                        + " 'measures': [{'metric': 'Revenue', 'format': {'suffix': ' <i>*net*'}}]");
        try (Tab tab = open("")) {
            assertThat(tab.page.locator("dash-markdown p"))
                    .hasText("$3,800.00 <i>*net* and $3,800.00 <i>*net*, not {{Profit}}");
        }
    }

    @Test
    void aRelativePeriodIsChosenForTheAddressAndAsTheDefault() {
        try (Tab tab = open("?period=next_2d")) {
            tab.choose("Period", "Relative period");
            assertThat(tab.named(AriaRole.SPINBUTTON, "Number")).hasValue("2");
            tab.choose("Direction", "Last");
            tab.named(AriaRole.SPINBUTTON, "Number").fill("100");
            tab.choose("Unit", "years");
            tab.button("Apply").click();
            assertThat(tab.page).hasURL(Pattern.compile("period=last_100y$"));
            assertThat(revenue(tab)).hasText("$3,800.00");

            tab.button("Edit").click();
            tab.button("Settings").click();
            tab.choose("Default period", "Custom range");
            tab.named(AriaRole.TEXTBOX, "From").fill("2026-01-01");
            tab.named(AriaRole.TEXTBOX, "To").fill("2026-03-31");
            assertAccessible(tab);
            tab.answer("Apply").click();
            assertThat(tab.page.locator("dash-editor [data-kpi-value]")).hasText("$1,000.00");
        }
    }
}
