package dev.dashboards.renderers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    private static final String REVENUE = "'measures': [{'metric': 'Revenue'}]";
    private static final String FIRST_QUARTER = "'period': '2026-01-01..2026-03-31', ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [PerCustomer]            | 36.5 | Currency
        [Revenue] / [Revenue]    | 1    | Number
        100 - [revenue] * 2      | -46  | Currency
        [Shop.Customers] + 1     | 3    | Count
        [Shop.Customers] / 4     | 0.5  | Number
        [Revenue] / (2 - 2)      | null | Currency
        """)
    void aFormulaHasTheKindOfItsOperands(String formula, String value, String kind) {
        assertThat(Orders.json("Kpi", "'measures': [{'formula': '" + formula + "'}]"))
                .startsWith("{'value':" + value + ",'valueKind':'" + kind + "'");
    }

    @Test
    void aMeasuresNameWinsOverAMetricsAndAHiddenOneIsNotShown() {
        assertThat(
                        Orders.json(
                                "Kpi",
                                "'measures': [{'name': 'Revenue', 'aggregation': 'Count', 'hidden': true}, {'name': 'Both', 'formula': '[Revenue] + [PerCustomer]'}]"))
                .startsWith("{'value':41.5")
                .doesNotContain("Revenue");
    }

    @Test
    void aWidgetsFormatIsLaidOverItsMetrics() {
        assertThat(Orders.json(
                        "Kpi", "'measures': [{'metric': 'Revenue', 'format': {'decimals': 1, 'suffix': ' net'}}]"))
                .contains("'format':{'decimals':1,'compact':true,'prefix':null,'suffix':' net'}");
    }

    @Test
    void aKpiHasItsComparisonsItsSparklineAndItsGoal() {
        assertThat(
                        Orders.json(
                                "Kpi",
                                FIRST_QUARTER
                                        + "'metricName': 'Revenue', 'compare': ['PreviousYear', 'PreviousPeriod'], 'sparkline': 'Month', 'goal': 80"))
                .contains(
                        "'previous':{'value':13,",
                        "'from':'2025-01-01T00:00:00Z','to':'2025-04-01T00:00:00Z','kind':'PreviousYear'},{'value':0,",
                        "'sparkline':[{'label':'2026-01-01','value':40},{'label':'2026-02-01','value':0},{'label':'2026-03-01','value':20}]",
                        "'goal':{'value':80,'ratio':0.75}");
    }

    @Test
    void aWidgetsOwnScopeReplacesThePeriodAndLeavesOutFilters() {
        var request = RenderRequest.builder()
                .period(new Period(Instant.EPOCH, Instant.ofEpochSecond(1)))
                .filter(Filter.of("Amount.gt", "100"))
                .filter(Filter.of("Customer.ne", ".."));
        var snapshot = (Outcome.Snapshot) Orders.outcome(
                "Kpi", FIRST_QUARTER + "'timeField': 'Shipped', 'ignoreFilters': ['amount'], " + REVENUE, request);
        assertThat(snapshot.json()).startsWith("{\"value\":10,");
        assertThat(snapshot.ignoredFilters()).containsExactly("Amount.gt");
        assertThat(Orders.json("Kpi", "'period': 'all', 'ignoreFilters': true, " + REVENUE, request))
                .startsWith("{'value':73,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'period': '2026-01-01..2026-03-31', 'groupBy': 'Day:Month', 'compare': 'PreviousYear' | [40,0,20]   | [5,0,8]
        'period': '2026-03-01..2026-04-30', 'groupBy': 'Day:Month', 'compare': true           | [20,0]      | [40,0]
        'period': '2026-01-26..2026-02-15', 'groupBy': 'Day:Week', 'compare': true            | [0,0,0]     | [10,0,30]
        'period': '2026-01-01..2026-12-31', 'groupBy': 'Customer', 'compare': 'PreviousYear'  | [30,30]     | [5,0]
        'groupBy': 'Day:Quarter', 'compare': 'PreviousYear'                                   | [13,0,0,0,60] | [null,null,null,null,13]
        'period': '2028-02-28..2028-03-01', 'groupBy': 'Day:Day', 'compare': 'PreviousYear'   | [0,0,0]     | [0,null,0]
        'groupBy': 'Day:Year', 'compare': true                                                | [13,60]     | null
        """)
    void aChartSetsEachBucketBesideItsEarlierOne(String members, String values, String previous) {
        assertThat(Orders.json("Chart", members + ", " + REVENUE))
                .contains("'values':" + values, "'previous':" + previous);
    }

    @Test
    void aSequenceCountsEmptyBucketsAndThoseThatTheLimitLeavesOut() {
        String measures =
                "'measures': [{'metric': 'Revenue', 'show': 'RunningTotal'}, {'name': 'Mean', 'metric': 'Revenue', 'show': 'MovingAverage', 'window': 3}, {'name': 'Rise', 'metric': 'Revenue', 'show': 'Change'}]";
        assertThat(Orders.json("Chart", "'groupBy': 'Day:Month', 'sort': '-key', 'limit': 1, " + measures))
                .contains("'values':[73]", "'values':[20]", "'values':[null]");
        assertThat(Orders.json(
                        "Table",
                        "'groupBy': ['Day:Month'], 'pageSize': 3, " + measures,
                        RenderRequest.builder().page(1)))
                .contains("'rows':[{'day':'2026-03-01','revenue':73,'mean':20,'rise':null}],'totalRowCount':4");
        assertThat(Orders.json("Pivot", "'rowFields': ['Customer'], 'columnFields': ['Day:Year'], " + measures))
                .contains("'value':35,'values':{'Revenue':35,'Mean':17.5,'Rise':5}");
    }

    @Test
    void aDeclaredNameThatHoldsAColonWins() {
        assertThat(Orders.json("Chart", "'groupBy': 'Ratio:Gross'"))
                .contains("'buckets':[{'label':'1','key':1,'value':5}]");
    }

    @Test
    void aBoxPlotHasItsFiveMeasuresAndAFunnelNeedsNoKey() {
        assertThat(Orders.json("Chart", "'chartType': 'BoxPlot', 'field': 'Amount'"))
                .containsSubsequence(
                        "'Min'", "[5]", "'Q1'", "[8]", "'Median'", "[10]", "'Q3'", "[20]", "'Max'", "[30]");
        assertThat(
                        Orders.json(
                                "Chart",
                                "'chartType': 'Funnel', 'measures': [{'name': 'Ordered', 'aggregation': 'Count'}, {'name': 'Sent', 'aggregation': 'Count', 'where': {'Shipped.isNotNull': true}}]"))
                .containsSubsequence("'Ordered'", "[5]", "'Sent'", "[3]");
    }

    @Test
    void aNameWithADotCanBeTestedAndTwoKeysCanShareAField() {
        assertThat(
                        Orders.json(
                                "Table",
                                "'groupBy': ['Day:Year', 'Day:QuarterOfYear'], 'measures': [{'metric': 'Shop.Customers'}], 'having': {'Shop.Customers.gt': 1}"))
                .contains("'rows':[{'day':'2025-01-01','dayQuarterOfYear':1,'shop.Customers':2}]");
    }

    @Test
    void aViewerCannotSortByAHiddenMeasure() {
        String members =
                "'groupBy': ['Customer'], 'sort': '-Revenue', 'measures': [{'aggregation': 'Count'}, {'metric': 'Revenue', 'hidden': true}]";
        assertThat(Orders.json("Table", members))
                .contains("'rows':[{'customer':'a/b c','count':3},{'customer':null,", "'sort':[]");
        assertThat(Orders.outcome("Table", members, RenderRequest.builder().sort(List.of("Revenue"))))
                .isInstanceOf(Outcome.Failure.class);
    }

    @Test
    void aLinkEncodesItsValuesAndIsLeftOutWhereItWouldLeadElsewhere() {
        assertThat(
                        Orders.json(
                                "Table",
                                "'visibleColumns': ['Amount'], 'sort': 'Day', 'pageSize': 4, 'links': {'Amount': '/customers/{Customer}?on={Day}'}"))
                .contains("'rows':[{'amount':5},")
                .endsWith(
                        "'links':[{'amount':'/customers/a%2Fb%20c?on=2025-01-15'},{},{'amount':'/customers/a%2Fb%20c?on=2026-01-05'},{}]}");
    }

    @Test
    void markdownCarriesItsMeasuresAndKeepsItsPlaceholders() {
        assertThat(Orders.json("Markdown", "'content': 'We sold {{Revenue}}.', " + REVENUE))
                .contains(
                        "'content':'We sold {{Revenue}}.','measures':[{'name':'Revenue','label':'Revenue','value':73,");
    }

    @Test
    void aMetricsLabelLeavesOutItsNamespace() {
        assertThat(
                        Orders.json(
                                "Kpi",
                                "'measures': [{'metric': 'Shop.Customers'}, {'name': 'No. of buyers', 'metric': 'Shop.Customers'}]"))
                .contains("'name':'Shop.Customers','label':'Customers'", "'label':'No. of buyers'");
    }
}
