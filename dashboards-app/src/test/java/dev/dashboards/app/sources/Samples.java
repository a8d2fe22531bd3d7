package dev.dashboards.app.sources;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random rows for several tenants, and random widgets and requests on them. */
final class Samples {
    static final List<Column> COLUMNS = List.of(
            Column.of("At", "sold_at", ColumnType.TIMESTAMP),
            Column.of("Day", "sold_on", ColumnType.DATE),
            Column.of("Name", "name", ColumnType.TEXT),
            Column.of("Amount", "amount", ColumnType.NUMBER),
            Column.of("Size", "size", ColumnType.NUMBER),
            Column.of("Paid", "paid", ColumnType.BOOLEAN));

    /** By tenant. One has a single row, and one none. */
    static final Map<String, List<Row>> ROWS = new TreeMap<>(
            Map.of("a", rows(1, 300), "b", rows(2, 120), "c", rows(3, 12), "d", rows(4, 1), "e", List.of()));

    private static final List<Filter> FILTERS = List.of(
            Filter.of("Name", "Zebra"),
            Filter.of("Name.contains", "ÄR"),
            Filter.of("Name.endsWith", "_B"),
            Filter.of("Name.ne", "apple"),
            Filter.of("Name.in", "Zebra,😀"),
            Filter.of("Name.isNull", "true"),
            Filter.of("Paid", "true"),
            Filter.of("Size.gte", "2"),
            Filter.of("Size.in", "1.0,3"),
            Filter.of("Amount.between", "-2,20.5"),
            Filter.of("Amount.isNull", "true"),
            Filter.of("Day.gt", "2026-03-31"),
            Filter.of("Day.between", "2026-04-01,2026-10-24"),
            Filter.of("At.gte", "2026-04-01"),
            Filter.of("At.lt", "2026-11-01"),
            Filter.of("At.lte", "2026-10-25"));

    /** Each filter with some aggregation. */
    static final List<Metric> METRICS = IntStream.range(0, FILTERS.size())
            .mapToObj(i -> Metric.builder(
                            "M" + i,
                            RendererKit.QUERY,
                            List.of(Aggregation.values()).get(i % 5))
                    .field("Amount")
                    .filter(FILTERS.get(i))
                    .build())
            .toList();

    private static final Query QUERY = create();

    private Samples() {}

    /** The library, with the samples behind a source. */
    static DashboardsBuilder on(QuerySource source) {
        DashboardsBuilder builder =
                new LibraryFixture().builder.source("samples", source).query(QUERY);
        METRICS.forEach(builder::metric);
        return builder;
    }

    static Arbitrary<String> tenants() {
        return Arbitraries.of("a", "a", "a", "b", "b", "c", "d", "e");
    }

    static Arbitrary<Filter> filters() {
        return Arbitraries.of(FILTERS);
    }

    static Arbitrary<WidgetSpec> widgets() {
        Arbitrary<String> measure = Combinators.combine(
                        Arbitraries.of(Aggregation.class), Arbitraries.of("Amount", "Size"))
                .as((name, field) ->
                        "'aggregation': '" + name + "', 'field': '" + field + "', 'valueField': '" + field + "'");
        Arbitrary<String> axis = Arbitraries.oneOf(
                Arbitraries.of("'Name'", "'Amount'", "'Day'", "'Size'", "'Paid'", "'At'"),
                Combinators.combine(Arbitraries.of("At", "Day"), Arbitraries.of(TimeBucket.class))
                        .as((field, bucket) -> "'" + field + "', 'timeBucket': '" + bucket + "'"));
        Arbitrary<WidgetSpec> chart = Combinators.combine(
                        measure,
                        axis,
                        Arbitraries.of("", ", 'limit': 3", ", 'seriesBy': 'Name'", ", 'limit': 2, 'seriesBy': 'Paid'"))
                .as((figure, by, more) -> widget("Chart", figure + ", 'groupBy': " + by + more));
        return Arbitraries.oneOf(
                chart,
                chart,
                measure.map(figure -> widget("Kpi", "'kind': 'query-aggregate', 'compare': true, " + figure)),
                Arbitraries.of("'Min', 'field': 'Day'", "'Max', 'field': 'At'")
                        .map(figure -> widget("Kpi", "'kind': 'query-aggregate', 'aggregation': " + figure)),
                Arbitraries.of(METRICS)
                        .map(metric -> widget("Kpi", "'compare': true, 'metricName': '" + metric.name() + "'")),
                measure.map(figure ->
                        widget("Pivot", "'rowFields': ['Name', 'Size'], 'columnFields': ['Paid'], " + figure)),
                Arbitraries.of("Name", "-Name", "-At", "Amount")
                        .map(sort -> widget("Table", "'pageSize': 40, 'sort': '" + sort + "'")));
    }

    static Arbitrary<RenderRequest> requests() {
        Arbitrary<Period> periods = Arbitraries.of(
                        new Period(Instant.parse("2026-04-02T03:00:00Z"), Instant.parse("2026-04-09T00:00:00Z")),
                        new Period(Instant.parse("2026-03-31T22:00:00Z"), Instant.parse("2026-10-31T23:00:00Z")))
                .injectNull(0.5);
        return Combinators.combine(
                        Arbitraries.of(
                                "UTC",
                                "Europe/Vienna",
                                "America/New_York",
                                "Asia/Kathmandu",
                                "Australia/Lord_Howe",
                                "CET"),
                        filters().list().ofMaxSize(2),
                        periods)
                .as((zone, some, period) -> {
                    var request =
                            RenderRequest.builder().timeZone(ZoneId.of(zone)).period(period);
                    some.forEach(request::filter);
                    return request.build();
                });
    }

    static WidgetSpec widget(String kind, String members) {
        return WidgetSpec.builder(kind, "Test")
                .query(RendererKit.QUERY)
                .configJson("{" + members.replace('\'', '"') + "}")
                .build();
    }

    /** Around the clock changes of Europe, America and Lord Howe Island. */
    private static List<Row> rows(long seed, int count) {
        var random = new Random(seed);
        List<String> names = Arrays.asList("ärger", "Ärger", "Zebra", "apple", "a_b", "😀", "Ｚ", null);
        List<Instant> changes = Stream.of(
                        "2026-03-29T01:00:00Z", "2026-04-04T15:00:00Z", "2026-10-25T01:00:00Z", "2026-11-01T06:00:00Z")
                .map(Instant::parse)
                .toList();
        UnaryOperator<Object> orNull = value -> random.nextInt(8) == 0 ? null : value;
        return Stream.generate(() -> {
                    Instant at =
                            changes.get(random.nextInt(4)).plus(random.nextInt(400) * 15L - 3_000, ChronoUnit.MINUTES);
                    return Row.of(
                            orNull.apply(at),
                            orNull.apply(LocalDate.ofInstant(at, ZoneOffset.UTC)),
                            names.get(random.nextInt(names.size())),
                            orNull.apply(BigDecimal.valueOf(random.nextInt(4_000) - 1_000, 2)),
                            orNull.apply(random.nextInt(4)),
                            orNull.apply(random.nextBoolean()));
                })
                .limit(count)
                .toList();
    }

    private static Query create() {
        Engine.CURRENT.create(
                "samples",
                List.of(
                        "tenant varchar",
                        "sold_at timestamp(6) with time zone",
                        "sold_on date",
                        "name varchar",
                        "amount decimal(12, 2)",
                        "size integer",
                        "paid boolean"),
                ROWS.entrySet().stream()
                        .flatMap(tenant -> tenant.getValue().stream()
                                .map(row -> new Row(Stream.concat(Stream.of(tenant.getKey()), row.values().stream())
                                        .toList())))
                        .toList());
        QueryBuilder query = Query.builder(RendererKit.QUERY)
                .source("samples")
                .table("samples")
                .tenantColumn("tenant")
                .timeColumn("At");
        COLUMNS.forEach(query::column);
        return query.build();
    }
}
