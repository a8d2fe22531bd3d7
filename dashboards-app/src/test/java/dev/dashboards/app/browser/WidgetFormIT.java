package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Widgets that are built in the form, on a query that has no metric but its revenue. */
class WidgetFormIT {

    private static final String LINES = """
            create table lines as
            select n / 3 as order_id, date '2024-01-01' + n / 3 * 2 % 731 as day, (n * 37 % 1000 + 1) / 4.0 as amount,
              (array['France', 'Spain', 'Italy'])[1 + n / 3 % 3] as country, (array['Open', 'Paid'])[1 + n % 2] as status
            from generate_series(0, 2999) as n""";

    private static final String YAML = """
            limits: { requestsPerMinute: 0 }
            sources: { shop: { url: "${SHOP_URL}" } }
            queries:
              Lines:
                source: shop
                table: lines
                sharedAcrossTenants: true
                timeColumn: Day
                columns:
                  OrderId: { sql: order_id, type: number }
                  Day: { type: date }
                  Country: { type: text }
                  Status: { type: text }
                  Amount: { type: number, currency: EUR }
            metrics:
              Shop.Revenue: { query: Lines, aggregation: Sum, field: Amount }
            """;

    private static TestServer server;

    private final Client ada = server.newTenant();
    private final String dashboard = ada.blank("Built in the form");

    @BeforeAll
    static void start() {
        Chromium.get();
        server = TestServer.start(TestDatabase.create().execute(LINES), YAML);
    }

    private Tab edit() {
        return Tab.open(ada, DemoServer.pageOf(ada, dashboard) + "#edit", Tab.desktop());
    }

    private Tab add(String kind) {
        Tab tab = edit();
        tab.button("Add widget").click();
        tab.button(kind).click();
        return tab;
    }

    private static void save(Tab tab, String action) {
        tab.answer(action).click();
        tab.button("Save").click();
        tab.answer("Save").click();
        tab.button("History").waitFor();
    }

    private static Locator measure(Tab tab, int number) {
        return tab.named(AriaRole.GROUP, "Measure " + number);
    }

    private static Locator control(Locator within, String label) {
        return within.getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    private static void choose(Locator within, String select, String label) {
        control(within, select).selectOption(new SelectOption().setLabel(label));
    }

    private static Locator preview(Tab tab) {
        return tab.named(AriaRole.REGION, "Preview");
    }

    private static String euros(String expression) {
        return "'€' || to_char(" + expression + ", 'FM999,999,990.00')";
    }

    private static String sql(String expression, String condition) {
        return server.database()
                .select("select " + expression + " from lines where " + condition)
                .get(0);
    }

    @Test
    void averageOrderValueByMonthWithRevenueAsBarsAndLastYearBesideIt() {
        try (Tab tab = add("Chart")) {
            tab.named(AriaRole.RADIO, "Line").check();
            tab.choose("Group by", "Day");
            tab.choose("Per", "Month");
            Tab.unfold(measure(tab, 1), "Options");
            choose(measure(tab, 1), "Draw as", "Bars");
            choose(measure(tab, 1), "Axis", "Right");

            tab.button("Add measure").click();
            choose(measure(tab, 2), "Measure", "Distinct count");
            choose(measure(tab, 2), "Column", "Order Id");
            Tab.unfold(measure(tab, 2), "Options");
            measure(tab, 2).getByRole(AriaRole.CHECKBOX).check();

            tab.button("Add formula").click();
            Locator names = tab.page.getByRole(AriaRole.LISTBOX);
            names.getByText("Revenue").click();
            tab.page.keyboard().type(" / dist");
            names.getByText("Distinct Order Id").click();
            control(measure(tab, 3), "Name").fill("Average order value");
            control(measure(tab, 2), "Name").fill("Orders");
            tab.button("Move Average order value up").click();
            tab.button("Move Average order value up").click();
            assertThat(tab.button("Move Average order value up")).isFocused();
            assertThat(tab.named(AriaRole.COMBOBOX, "Formula")).hasValue("[Shop.Revenue] / [Orders]");

            tab.unfold("Period and comparison");
            tab.choose("Period", "Custom range");
            tab.named(AriaRole.TEXTBOX, "From").fill("2025-01-01");
            tab.named(AriaRole.TEXTBOX, "To").fill("2025-12-31");
            tab.choose("Compare with", "Last year");
            assertThat(preview(tab)).containsText("Revenue, last year");
            save(tab, "Add");

            ada.post(dashboard + "/render", "{}")
                    .has("/widgets/0/snapshot/chartType", "'Line'")
                    .has("/widgets/0/snapshot/measures/1/label", "'Revenue'")
                    .has("/widgets/0/snapshot/measures/1/chartType", "'Bar'");
            Locator chart = tab.tile("Average order value and revenue by month");
            chart.hover();
            Tab.button(chart, "Show as table").click();
            assertThat(chart.locator("tbody tr")).hasCount(12);
            for (int month = 1; month <= 12; month++) {
                List<String> expected = new ArrayList<>();
                for (String figure : List.of("sum(amount) / count(distinct order_id)", "sum(amount)")) {
                    for (int year : List.of(2025, 2024)) {
                        expected.add(sql(
                                euros(figure), "date_trunc('month', day) = make_date(" + year + ", " + month + ", 1)"));
                    }
                }
                assertThat(chart.locator("tbody tr").nth(month - 1).locator("td"))
                        .hasText(expected.toArray(String[]::new));
            }
        }
    }

    @Test
    void aFormulasErrorIsShownAtItsPlace() {
        try (Tab tab = add("Figure")) {
            String revenue = sql(euros("sum(amount)"), "true");
            assertThat(preview(tab)).containsText(revenue);
            tab.button("Add formula").click();
            Locator formula = tab.named(AriaRole.COMBOBOX, "Formula");
            Keyboard keys = tab.page.keyboard();
            assertThat(formula).isFocused();
            keys.press("Escape");
            assertThat(formula).hasAttribute("aria-expanded", "false");
            keys.type("rev\n / [Costs] + 1");

            Locator error = measure(tab, 2).getByRole(AriaRole.ALERT);
            assertThat(error.locator("mark")).hasText("[Costs]");
            assertThat(formula)
                    .hasAccessibleDescription("Character 18: 'Costs' is neither a measure nor a metric of Lines");
            assertThat(formula).hasAttribute("aria-invalid", "true");
            assertThat(preview(tab)).containsText(revenue);

            formula.fill("[Shop.Revenue] / 2");
            tab.button("Move Formula up").click();
            assertThat(preview(tab)).containsText(sql(euros("sum(amount) / 2"), "true"));
            assertThat(tab.page.getByRole(AriaRole.ALERT)).hasCount(0);
        }
    }

    @Test
    void switchingKindsAndBackChangesNothingAndASwitchIsSaved() {
        String config =
                "{'groupBy': 'Day', 'timeBucket': 'Year', 'seriesBy': 'Country', 'stacked': true, 'aggregation': 'Avg', 'field': 'Amount'}";
        ada.post(
                        dashboard + "/widgets",
                        Client.widget("Chart", config, "'queryName': 'Lines', 'titleLocalizationKey': 'Mine'"))
                .expect(201);
        String cell = sql(euros("avg(amount)"), "country = 'Spain' and day < '2025-01-01'");
        try (Tab tab = edit()) {
            tab.button("Edit Mine").click();
            assertThat(tab.named(AriaRole.COMBOBOX, "Per")).hasValue("Year");
            tab.named(AriaRole.RADIO, "Pie").check();
            assertThat(tab.named(AriaRole.COMBOBOX, "Split by")).hasCount(0);
            tab.named(AriaRole.RADIO, "Bars").check();
            for (String kind : List.of("Figure", "Table", "Text", "Pivot")) {
                tab.named(AriaRole.RADIO, kind).check();
                assertThat(preview(tab)
                                .locator("[data-widget-type="
                                        + Map.of("Figure", "Kpi", "Text", "Markdown")
                                                .getOrDefault(kind, kind) + "]"))
                        .containsText(
                                List.of("Table", "Pivot").contains(kind) ? cell : sql(euros("avg(amount)"), "true"));
            }
            tab.named(AriaRole.RADIO, "Chart").check();
            tab.answer("Apply").click();
            assertThat(tab.page.getByText("Editing", new Page.GetByTextOptions().setExact(true)))
                    .isVisible();

            tab.button("Edit Mine").click();
            tab.named(AriaRole.RADIO, "Pivot").check();
            save(tab, "Apply");
            assertThat(tab.tile("Mine").locator("tbody")).containsText(cell);
            ada.get(dashboard).has("/widgets/0/widgetType", "'Pivot'");
        }
    }

    @Test
    void thePickerFindsTypesAndEachStartsWithAValidPreview() {
        try (Tab tab = edit()) {
            Map.of("KPI", "Figure", "pie", "Pie", "funnel", "Funnel", "gauge", "Gauge")
                    .forEach((search, hit) -> {
                        tab.button("Add widget").click();
                        tab.page.getByRole(AriaRole.SEARCHBOX).fill(search);
                        tab.button(hit).click();
                        assertThat(tab.page
                                        .getByLabel(
                                                hit.equals("Gauge") ? "Figure" : hit,
                                                new Page.GetByLabelOptions().setExact(true))
                                        .last())
                                .isChecked();
                        if (hit.equals("Gauge")) {
                            assertThat(control(tab.page.locator("dialog:modal"), "Goal"))
                                    .hasValue("400000");
                        }
                        tab.answer("Cancel").click();
                    });

            tab.button("Add widget").click();
            tab.button("Chart").click();
            assertThat(preview(tab)).containsText("France");
            tab.unfold("More chart types");
            List<Locator> types = tab.named(AriaRole.RADIOGROUP, "Chart type")
                    .getByRole(AriaRole.RADIO)
                    .all();
            assertThat(types).hasSize(14);
            for (Locator type : types.subList(1, types.size())) {
                assertThat(tab.page.waitForResponse("**/preview", type::check).text())
                        .contains("\"status\":\"Snapshot\"");
            }
        }
    }

    @Test
    void filtersOfTheWidgetOfAMeasureAndOfTheGroups() {
        try (Tab tab = add("Table")) {
            tab.choose("Show", "Measures for each group");
            Tab.unfold(measure(tab, 1), "Options");
            Tab.button(measure(tab, 1), "Add filter").click();
            tab.choose("Field", "Status");
            tab.named(AriaRole.COMBOBOX, "Value").fill("Pa");
            assertThat(tab.page.locator("datalist option")).hasAttribute("value", "Paid");
            tab.named(AriaRole.COMBOBOX, "Value").fill("Paid");
            tab.answer("Apply").click();

            tab.unfold("Filters");
            Tab.button(tab.named(AriaRole.GROUP, "Use only rows where"), "Add filter")
                    .click();
            tab.choose("Field", "Country");
            tab.choose("Operator", "is not");
            tab.named(AriaRole.COMBOBOX, "Value").fill("Italy");
            tab.page.keyboard().press("Enter");

            tab.unfold("Sort and limit");
            tab.choose("Sort by 1", "Country");
            tab.choose("Sort by 1: Direction", "Descending");
            Tab.button(tab.named(AriaRole.GROUP, "Show only groups where"), "Add filter")
                    .click();
            tab.named(AriaRole.SPINBUTTON, "Value").fill("1");
            tab.answer("Apply").click();

            tab.unfold("Colours and links");
            tab.button("Add colour rule").click();
            tab.button("Add link").click();
            Locator address = tab.named(AriaRole.TEXTBOX, "Address");
            address.fill("mailto:{Country}");
            assertThat(address).hasAccessibleDescription(Pattern.compile("must be an http or https URL"));
            address.fill("/countries/{Country}");
            save(tab, "Add");

            Locator table = tab.tile("Revenue by country");
            assertThat(table.locator("tbody tr"))
                    .containsText(Stream.of("Spain", "France")
                            .map(country ->
                                    sql(euros("sum(amount)"), "status = 'Paid' and country = '" + country + "'"))
                            .toArray(String[]::new));
            assertThat(table.locator("tbody tr")).hasCount(2);
            ada.post(dashboard + "/render", "{}")
                    .has("/widgets/0/snapshot/links/0/country", "'/countries/Spain'")
                    .has("/widgets/0/snapshot/rules/0/type", "'Bar'");
        }
    }

    @Test
    void textNeedsNoQuery() {
        Client writer = ada.permitted(Permissions.MANAGE);
        try (Tab tab = Tab.open(writer, DemoServer.pageOf(ada, dashboard) + "#edit", Tab.desktop())) {
            tab.button("Add widget").click();
            tab.button("Formatted text").click();
            assertThat(tab.page.locator("dialog:modal summary")).hasCount(0);
            tab.named(AriaRole.TEXTBOX, "Text").fill("Hello **world**");
            save(tab, "Add");
            assertThat(tab.page.locator("[data-widget-type=Markdown] strong")).hasText("world");
        }
    }
}
