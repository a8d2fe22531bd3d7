package dev.dashboards.app.sources;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random widgets and requests on the {@link SampleTable}. */
final class Samples {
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
        return Arbitraries.of("a", "a", "a", "A", "A", "c", "d", "e");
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

    private static Query create() {
        Engine.CURRENT.create("samples", SampleTable.statements("samples"));
        return SampleTable.query(RendererKit.QUERY, "samples", "samples")
                .detailColumns(List.of("Id", "Amount"))
                .build();
    }
}
