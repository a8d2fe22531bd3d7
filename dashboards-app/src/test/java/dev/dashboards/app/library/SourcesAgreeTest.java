package dev.dashboards.app.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.renderers.BuiltInRenderers;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The test kit's rows in memory and PostgreSQL are written apart, so each checks the other. */
class SourcesAgreeTest {

    private static final List<Column> COLUMNS = List.of(
            Column.of("At", "at", ColumnType.TIMESTAMP),
            Column.of("Day", "day", ColumnType.DATE),
            Column.of("Name", "name", ColumnType.TEXT),
            Column.of("Amount", "amount", ColumnType.NUMBER));
    private static final List<String> NAMES = Arrays.asList("ärger", "Ärger", "Zebra", "apple", "a_b", "😀", "Ｚ", null);
    private static final List<Row> ROWS = rows();
    private static final Dashboards DASHBOARDS = onPostgres();

    /** Around the clock changes of Europe, America and Lord Howe Island. */
    private static List<Row> rows() {
        var random = new Random(20261220);
        List<Instant> changes = Stream.of(
                        "2026-03-29T01:00:00Z", "2026-04-04T15:00:00Z", "2026-10-25T01:00:00Z", "2026-11-01T06:00:00Z")
                .map(Instant::parse)
                .toList();
        return IntStream.range(0, 300)
                .mapToObj(i -> {
                    Instant at =
                            changes.get(random.nextInt(4)).plus(random.nextInt(400) * 15L - 3_000, ChronoUnit.MINUTES);
                    return Row.of(
                            i % 17 == 0 ? null : at,
                            i % 19 == 0 ? null : LocalDate.ofInstant(at, ZoneOffset.UTC),
                            NAMES.get(random.nextInt(NAMES.size())),
                            i % 5 == 0 ? null : BigDecimal.valueOf(random.nextInt(4_000) - 1_000, 2));
                })
                .toList();
    }

    private static Dashboards onPostgres() {
        var database = TestDatabase.create()
                .execute(
                        "create table samples (at timestamptz, day date, name text, amount numeric); insert into samples values "
                                + ROWS.stream()
                                        .map(row -> row.values().stream()
                                                .map(value -> value == null ? "null" : "'" + value + "'")
                                                .collect(joining(", ", "(", ")")))
                                        .collect(joining(", ")));
        QueryBuilder query = Query.builder(RendererKit.QUERY)
                .source("samples")
                .table("samples")
                .sharedAcrossTenants()
                .timeColumn("At");
        COLUMNS.forEach(query::column);
        DataSource pool = Scratch.UNTIL_EXIT.add(new DatabaseAddress(database.url(), null, null).pool("samples", 2));
        return new LibraryFixture()
                .builder
                .source("samples", PostgresSource.of(pool))
                .query(query.build())
                .build();
    }

    @Provide
    Arbitrary<List<String>> widgets() {
        Arbitrary<String> measure = Arbitraries.of("Count", "Sum", "Min", "Max")
                .map(name -> "'aggregation': '" + name + "', 'field': 'Amount', 'valueField': 'Amount'");
        Arbitrary<String> axis = Arbitraries.oneOf(
                Arbitraries.of("'Name'", "'Amount'", "'Day'"),
                Combinators.combine(Arbitraries.of("At", "Day"), Arbitraries.of(TimeBucket.class))
                        .as((field, bucket) -> "'" + field + "', 'timeBucket': '" + bucket + "'"));
        return Arbitraries.oneOf(
                Combinators.combine(
                                measure,
                                axis,
                                Arbitraries.of(
                                        "", ", 'limit': 3", ", 'seriesBy': 'Name'", ", 'limit': 2, 'seriesBy': 'Name'"))
                        .as((figure, by, more) -> List.of("Chart", "{" + figure + ", 'groupBy': " + by + more + "}")),
                measure.map(figure -> List.of("Kpi", "{'kind': 'query-aggregate', 'compare': true, " + figure + "}")),
                measure.map(
                        figure -> List.of("Pivot", "{'rowFields': ['Name'], 'columnFields': ['Day'], " + figure + "}")),
                Arbitraries.of("Name", "-Name", "-At", "Amount")
                        .map(sort -> List.of("Table", "{'pageSize': 40, 'sort': '" + sort + "'}")));
    }

    @Provide
    Arbitrary<RenderRequest> requests() {
        Arbitrary<Filter> filters = Arbitraries.of(
                Filter.of("Name.contains", "ÄR"),
                Filter.of("Name.ne", "apple"),
                Filter.of("Name.in", "Zebra,😀"),
                Filter.of("Amount.between", "-2,20.5"),
                Filter.of("Amount.isNull", "true"),
                Filter.of("Day.gt", "2026-04-04"),
                Filter.of("At.lte", "2026-10-25"));
        return Combinators.combine(
                        Arbitraries.of(
                                "UTC",
                                "Europe/Vienna",
                                "America/New_York",
                                "Asia/Kathmandu",
                                "Australia/Lord_Howe",
                                "CET"),
                        filters.list().ofMaxSize(2),
                        Arbitraries.of(true, false))
                .as((zone, some, hasPeriod) -> {
                    var request = RenderRequest.builder()
                            .timeZone(ZoneId.of(zone))
                            .period(
                                    hasPeriod
                                            ? new Period(
                                                    Instant.parse("2026-04-02T03:00:00Z"),
                                                    Instant.parse("2026-04-09T00:00:00Z"))
                                            : null);
                    some.forEach(request::filter);
                    return request.build();
                });
    }

    @Property(seed = "20261220", tries = 300)
    void bothGiveTheSameSnapshot(@ForAll("widgets") List<String> widget, @ForAll("requests") RenderRequest request) {
        String config = widget.get(1).replace('\'', '"');
        var kit = RendererKit.of(BuiltInRenderers.all().stream()
                .filter(renderer -> renderer.kind().equals(widget.get(0)))
                .findFirst()
                .orElseThrow());
        COLUMNS.forEach(kit::column);
        ROWS.forEach(row -> kit.row(row.values().toArray()));
        WidgetSpec spec = WidgetSpec.builder(widget.get(0), "Test")
                .query(RendererKit.QUERY)
                .configJson(config)
                .build();

        var fromPostgres = (Outcome.Snapshot) DASHBOARDS
                .preview(Administrators.of("any"))
                .render(spec, request)
                .outcome();
        assertThat(fromPostgres.json()).isEqualTo(((Outcome.Snapshot) kit.render(config, request)).json());
    }
}
