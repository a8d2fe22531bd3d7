package dev.dashboards.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.dashboards.app.browser.Trips.DISTANCE;
import static dev.dashboards.app.browser.Trips.TOTAL;
import static dev.dashboards.app.browser.Trips.assertAccessible;
import static dev.dashboards.app.browser.Trips.assertTotal;
import static dev.dashboards.app.browser.Trips.bars;
import static dev.dashboards.app.browser.Trips.widget;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Position;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PeriodIT {
    private static final String BY_MONTH =
            "{'chartType': 'Bar', 'groupBy': 'Day:Month', 'measures': [" + DISTANCE + "]}";
    private static final String MONTHS = widget("Chart", "Months", BY_MONTH);
    private static final String YEAR = "?from=2025-01-01&to=2025-12-31";

    private final Client ada = Trips.SERVER.newTenant();

    @BeforeAll
    static void needsABrowser() {
        Chromium.get();
    }

    private static void drag(Tab tab, Locator from, Locator to) {
        Position start = Trips.middleOf(from);
        Position end = Trips.middleOf(to);
        tab.page.mouse().move(start.x, start.y);
        tab.page.mouse().down();
        tab.page.mouse().move(end.x, end.y, new Mouse.MoveOptions().setSteps(3));
        tab.page.mouse().up();
    }

    @Test
    void calendarPeriodsStepBackAndForthAndCompareWithLastYear() {
        try (Tab tab = Trips.open(ada, "", TOTAL)) {
            assertThat(tab.button("Earlier period")).isDisabled();
            tab.page.clock().setFixedTime("2025-04-10T12:00:00Z");
            tab.choose("Period", "Last month");
            assertTotal(tab, "day between '2025-03-01' and '2025-03-31'");
            tab.button("Earlier period").click();
            assertTotal(tab, "day between '2025-02-01' and '2025-02-28'");

            tab.button("Compare with").press("Enter");
            assertAccessible(tab, tab.page.getByRole(AriaRole.MENU));
            tab.press("End", "Enter");
            assertThat(tab.button("Compare with")).isFocused();
            String lastYear = "vs " + Trips.distance("day between '2024-02-01' and '2024-02-29'");
            assertThat(tab.tile("Total")).containsText(lastYear);
            assertThat(tab.page).hasURL(Pattern.compile("\\?from=2025-02-01&to=2025-02-28&compare=PreviousYear$"));

            tab.press("Shift+Tab", "Enter");
            assertThat(tab.named(AriaRole.COMBOBOX, "Period")).hasValue("previous_1m");
            tab.page.goBack();
            tab.page.reload();
            assertThat(tab.tile("Total")).containsText(lastYear);
        }
    }

    @Test
    void aDragOrTheArrowKeysChooseATimeOnAnAxis() {
        try (Tab tab =
                Trips.open(ada, YEAR, TOTAL, MONTHS, widget("Chart", "Undated", BY_MONTH, "'queryName': 'Totals'"))) {
            drag(tab, bars(tab, "Months").nth(7), bars(tab, "Months").nth(2));
            assertTotal(tab, "day between '2025-03-01' and '2025-08-31'");
            assertThat(tab.page).hasURL(Pattern.compile("\\?from=2025-03-01&to=2025-08-31$"));
            assertThat(tab.page.getByRole(AriaRole.MENU)).hasCount(0);

            assertThat(bars(tab, "Months")).hasCount(6);
            tab.tile("Months").locator(".canvas").focus();
            tab.press("ArrowRight", "ArrowRight");
            assertThat(tab.tile("Months").locator(".tooltip")).containsText("Apr 2025");
            tab.press("Shift+ArrowRight", "Enter");
            assertTotal(tab, "day between '2025-04-01' and '2025-05-31'");

            // The period does not narrow this chart, so a drag on it filters.
            drag(tab, bars(tab, "Undated").nth(14), bars(tab, "Undated").nth(15));
            assertTotal(tab, "day between '2025-04-01' and '2025-04-30'");
            assertThat(tab.page).hasURL(Pattern.compile("f.Day.between=2025-03-01%2C2025-04-30$"));
        }
    }

    @Test
    void anEmbeddedViewAndAPublicLinkHaveThePeriodsToo() {
        String dashboard = Trips.dashboard(ada, "Trips", "", TOTAL, MONTHS);
        try (Tab tab = Trips.embed(ada, dashboard, "period='2025-04-01..2025-06-30' compare='PreviousYear'")) {
            tab.button("Earlier period").click();
            assertThat(tab.tile("Total"))
                    .containsText("vs " + Trips.distance("day between '2024-01-01' and '2024-03-31'"));
            tab.page.evaluate(
                    "addEventListener('dashboard-compare-change', ({ detail }) => (window.heard = detail.compare))");
            tab.button("Compare with").click();
            tab.named(AriaRole.MENUITEMRADIO, "Previous period").click();
            assertThat(tab.tile("Total"))
                    .containsText("vs " + Trips.distance("day between '2024-10-01' and '2024-12-31'"));
            Assertions.assertThat(tab.page.evaluate("heard")).isEqualTo("PreviousPeriod");
        }
        try (Tab tab = Trips.visit(Link.to(ada, dashboard, "'timeSelectionEnabled': true"), YEAR)) {
            drag(tab, bars(tab, "Months").nth(0), bars(tab, "Months").nth(1));
            assertTotal(tab, "day between '2025-01-01' and '2025-02-28'");
        }
    }

    @Test
    void aChartWithoutRowsSaysSo() {
        List<String> keys = List.of("Day:Month", "Day:DayOfWeek", "Km:5", "City");
        String[] charts = keys.stream()
                .map(key -> widget("Chart", key, BY_MONTH.replace("Day:Month", key)))
                .toArray(String[]::new);
        try (Tab tab = Trips.open(ada, "?from=2020-01-01&to=2020-12-31&compare=PreviousYear", charts)) {
            keys.forEach(key -> assertThat(tab.tile(key)).containsText("No data"));
        }
    }
}
