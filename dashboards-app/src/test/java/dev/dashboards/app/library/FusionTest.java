package dev.dashboards.app.library;

import static dev.dashboards.app.support.LibraryFixture.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.CountingSource;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.domain.time.Period;
import dev.dashboards.jdbi.source.PostgresSource;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionTest {
    private static final TestDatabase DATABASE = TestDatabase.create().execute("""
            create table invoices with (autovacuum_enabled = false) as
            select n as id, 'Status ' || n % 5 as status, 'Region ' || n % 8 as region, 'Customer ' || n % 4999 as customer,
                   timestamptz '2025-01-01Z' + n * interval '20 minutes' as issued_at, (n * 37 % 1000) / 4.0 as amount
            from generate_series(1, 30000) as n;
            create table unanalyzed with (autovacuum_enabled = false) as select * from invoices;
            create table grown with (autovacuum_enabled = false) as select * from invoices where id <= 400;
            analyze invoices, grown;
            insert into grown select id, 'Status ' || id, region, customer, issued_at, amount from invoices where id > 400;
            create collation any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
            """);

    private static final WidgetSpec TOTAL =
            widget("Kpi", "'kind': 'query-aggregate', 'field': 'Amount', 'compare': true");
    private static final WidgetSpec BY_STATUS = widget("Chart", "'groupBy': 'Status', 'field': 'Amount'");
    private static final WidgetSpec BY_REGION = widget("Chart", "'groupBy': 'Region', 'field': 'Amount'");
    private static final List<WidgetSpec> SEVEN = List.of(
            TOTAL,
            widget("Kpi", "'kind': 'query-aggregate', 'aggregation': 'Avg', 'field': 'Amount'"),
            widget("Kpi", "'metricName': 'Large'"),
            BY_STATUS,
            BY_REGION,
            widget("Chart", "'groupBy': 'IssuedAt', 'timeBucket': 'Month', 'field': 'Amount'"),
            widget("Pivot", "'rowFields': ['Region'], 'columnFields': ['Status'], 'valueField': 'Amount'"));

    private final LibraryFixture library = new LibraryFixture();
    private final CountingSource source = new CountingSource(PostgresSource.of(DATABASE.dataSource()));

    private static WidgetSpec widget(String kind, String members) {
        return WidgetSpec.builder(kind, "Test")
                .query("Invoices")
                .configJson("{" + members.replace('\'', '"') + "}")
                .build();
    }

    private DashboardView view(String table, List<WidgetSpec> widgets, WidgetSpec... more) {
        library.builder
                .source("billing", source)
                .query(Query.builder("Invoices")
                        .source("billing")
                        .table(table)
                        .sharedAcrossTenants()
                        .timeColumn("IssuedAt")
                        .column(Column.of("Status", "status", ColumnType.TEXT))
                        .column(Column.of("Region", "region", ColumnType.TEXT))
                        .column(Column.of("Customer", "customer", ColumnType.TEXT))
                        .column(Column.of("IssuedAt", "issued_at", ColumnType.TIMESTAMP))
                        .column(Column.of("Amount", "amount", ColumnType.NUMBER))
                        .column(Column.of("Broken", "1 / (id - 7)", ColumnType.NUMBER))
                        .column(Column.of("Slow", "length(pg_sleep(id)::text)", ColumnType.NUMBER))
                        .column(Column.of(
                                "Loose", "(case when id = 1 then 'a' else 'A' end) collate any_case", ColumnType.TEXT))
                        .build())
                .metric(Metric.builder("Large", "Invoices", Aggregation.COUNT)
                        .filter(Filter.of("Amount.gte", "200"))
                        .build());
        return library.view(Stream.concat(widgets.stream(), Arrays.stream(more)).toArray(WidgetSpec[]::new));
    }

    private static RenderRequest.Builder fresh() {
        return RenderRequest.builder().fresh(true);
    }

    private static RenderRequest.Builder june() {
        return RenderRequest.builder()
                .period(new Period(Instant.parse("2025-06-01T00:00:00Z"), Instant.parse("2025-07-01T00:00:00Z")));
    }

    private static String truth(String figure, String where) {
        return DATABASE.select("select trim_scale(" + figure + ") from invoices where " + where)
                .get(0);
    }

    @Test
    void sevenAggregatesAndATablesCountAreOneScan() {
        List<String> shown =
                render(view("invoices", SEVEN, widget("Table", "'visibleColumns': ['Amount'], 'sort': '-Amount'")));

        assertThat(source.drain()).containsExactly("rows", "scan");
        assertThat(shown)
                .startsWith(
                        truth("sum(amount)", "true"), truth("avg(amount)", "true"), truth("count(*)", "amount >= 200"));
    }

    @Test
    void aSelectsValuesComeFromTheSharedScan() {
        DashboardView view =
                view("invoices", SEVEN, widget("Control", "'field': 'Region'"), widget("Control", "'field': 'Status'"));
        assertThat(render(view).get(7)).contains("Region 0", "Region 7");
        assertThat(source.drain()).containsExactly("scan");

        List<String> chosen = render(
                view,
                RenderRequest.builder()
                        .filter(Filter.of("Region", "Region 3"))
                        .filter(Filter.of("Status", "Status 1")));

        assertThat(chosen.get(7)).contains("Region 0", "Region 7");
        assertThat(source.drain()).isEmpty();
    }

    @Test
    void aKeyWithManyValuesStaysApart() {
        render(view("invoices", SEVEN, widget("Chart", "'groupBy': 'Customer', 'field': 'Amount', 'limit': 20")));

        assertThat(source.drain()).containsExactly("alone", "scan");
    }

    @Test
    void thePreviousPeriodJoinsAScanOfTheWholeTable() {
        render(view("invoices", SEVEN), june());

        assertThat(source.drain()).containsExactly("scan");
    }

    @Test
    void aClickOnAGroupedKeyRunsNoStatement() {
        DashboardView view = view("invoices", SEVEN);
        render(view);
        source.drain();

        assertThat(render(view, RenderRequest.builder().filter(Filter.of("Region", "Region 3"))))
                .startsWith(truth("sum(amount)", "region = 'Region 3'"), truth("avg(amount)", "region = 'Region 3'"));
        assertThat(render(view, june()))
                .startsWith(truth("sum(amount)", "issued_at >= '2025-06-01Z' and issued_at < '2025-07-01Z'"));
        assertThat(source.drain()).isEmpty();

        render(view, RenderRequest.builder().filter(Filter.of("Customer", "Customer 3")));
        assertThat(source.drain()).containsExactly("scan");
    }

    @Test
    void aSelectsValuesRunNoStatementOnceTheDashboardHasRendered() {
        DashboardView view = view("invoices", SEVEN, widget("Control", "'control': 'Select', 'field': 'Region'"));
        UUID select = view.detail().widgets().get(SEVEN.size()).id();
        view.render(RenderRequest.defaults());
        source.drain();

        for (RenderRequest.Builder request :
                List.of(RenderRequest.builder(), RenderRequest.builder().filter(Filter.of("Status", "Status 1")))) {

            assertThat(LibraryFixture.json(view.render(select, request.build()).outcome()))
                    .contains("Region 3");
            assertThat(source.drain()).isEmpty();
        }
    }

    @Test
    void aShorterPeriodWithinAScannedOneRunsNoStatement() {
        DashboardView view = view("invoices", SEVEN.subList(3, 7));
        render(
                view,
                RenderRequest.builder()
                        .period(new Period(
                                Instant.parse("2025-01-01T00:00:00Z"), Instant.parse("2026-01-01T00:00:00Z"))));
        source.drain();
        assertThat(render(view, june()).get(0))
                .contains("\"total\":"
                        + truth("sum(amount)", "issued_at >= '2025-06-01Z' and issued_at < '2025-07-01Z'") + ",");
        assertThat(source.drain()).isEmpty();
    }

    @Test
    void widgetsWithTheirOwnPeriodsFiltersAndTotalsShareOneScan() {
        String formula =
                "'measures': [{'name': 'Share', 'formula': '[Large] / [All]'}, {'name': 'All', 'aggregation': 'Count', 'hidden': true}], ";
        assertThat(
                        render(
                                view(
                                        "invoices",
                                        List.of(
                                                widget(
                                                        "Kpi",
                                                        formula
                                                                + "'period': '2025-04-01..2025-06-30', 'compare': true, 'sparkline': 'Month'"),
                                                widget(
                                                        "Chart",
                                                        formula
                                                                + "'groupBy': 'IssuedAt:QuarterOfYear', 'filters': {'Status': 'Status 1'}"),
                                                widget(
                                                        "Pivot",
                                                        formula
                                                                + "'rowFields': ['Region'], 'columnFields': ['Status'], 'totals': true"),
                                                widget(
                                                        "Kpi",
                                                        "'kind': 'query-aggregate', 'aggregation': 'CountDistinct', 'field': 'Customer'")))))
                .endsWith("4999");
        assertThat(source.drain()).containsExactly("alone", "scan");
    }

    @Test
    void aRolledUpAnswerIsAsOldAsItsScan() {
        DashboardView view = view("invoices", SEVEN);
        var click = RenderRequest.builder().filter(Filter.of("Region", "Region 3"));
        render(view);
        library.now.updateAndGet(now -> now.plusSeconds(50));
        render(view, click);
        source.drain();
        library.now.updateAndGet(now -> now.plusSeconds(11));

        render(view, click);

        assertThat(source.drain()).containsExactly("scan");
    }

    @Test
    void withoutStatisticsItLearnsFromTheFirstRender() {
        DashboardView view = view("unanalyzed", SEVEN);
        List<String> first = render(view);
        assertThat(source.drain()).hasSizeGreaterThan(1);

        assertThat(render(view, fresh())).isEqualTo(first);
        assertThat(source.drain()).containsExactly("scan");
    }

    @Test
    void statisticsThatAreFarTooLowMisleadItOnce() {
        DashboardView view = view("grown", List.of(TOTAL, BY_STATUS, BY_REGION));
        List<String> first = render(view);
        assertThat(source.drain()).containsExactly("alone", "alone", "alone", "scan");
        assertThat(first.get(0)).isEqualTo(truth("sum(amount)", "true"));

        assertThat(render(view, fresh())).isEqualTo(first);
        assertThat(source.drain()).containsExactly("alone", "scan");
    }

    @ParameterizedTest
    @CsvSource({"Broken, FAILED", "Slow, TIMEOUT"})
    void onlyTheGuiltyWidgetFailsAndThenStaysApart(String field, String problem) {
        library.builder.widgetTimeout(Duration.ofSeconds(2));
        DashboardView view = view(
                "invoices",
                List.of(
                        TOTAL,
                        widget("Kpi", "'metricName': 'Large'"),
                        widget("Kpi", "'kind': 'query-aggregate', 'field': '" + field + "'")));
        List<String> expected = List.of(truth("sum(amount)", "true"), truth("count(*)", "amount >= 200"), problem);

        assertThat(render(view)).isEqualTo(expected);
        assertThat(source.drain()).containsExactly("alone", "alone", "alone", "scan");

        assertThat(render(view, fresh())).isEqualTo(expected);
        assertThat(source.drain()).containsExactly("alone", "scan");
    }

    @Test
    void aCollationThatIgnoresCaseChangesNeitherGroupsNorFilters() {
        DashboardView view = view(
                "invoices", List.of(widget("Kpi", "'kind': 'query-aggregate'"), widget("Chart", "'groupBy': 'Loose'")));
        Filter click = Filter.of("Loose", "a");

        assertThat(render(view, fresh().filter(click))).startsWith("1");
        assertThat(render(view).get(1)).contains("\"key\":\"A\",\"value\":29999}");
    }

    @Test
    void manyViewersAtOnceCostWhatOneDoes() {
        DashboardView view = view("invoices", SEVEN, widget("Table", "'visibleColumns': ['Amount']"));

        assertThat(new HashSet<>(Concurrency.atOnce(50, viewer -> render(view))))
                .hasSize(1);

        assertThat(source.drain()).containsExactly("rows", "scan");
    }

    @Test
    void anAverageHasTheDigitsThatPostgresGives() {
        List<String> cases = DATABASE.select("""
                select concat_ws(' ', total, n, trim_scale(total / n))
                from generate_series(-9, 24) as exponent, unnest(array[1, 3, 7, 9999, 10000, 123456789]) as n,
                     unnest(array[0, 1, -3, 9.999, 1.00001]) as digits, cast(digits || 'e' || exponent as numeric) as total
                """);

        assertThat(cases).hasSize(1_020).allSatisfy(line -> {
            String[] numbers = line.split(" ", -1);
            assertThat(Decimals.quotient(new BigDecimal(numbers[0]), new BigDecimal(numbers[1]))
                            .toPlainString())
                    .isEqualTo(numbers[2]);
        });
    }
}
