package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.CountingSource;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.testkit.RandomRequests;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.domain.time.Period;
import dev.dashboards.jdbi.source.MySqlSource;
import dev.dashboards.jdbi.source.PostgresSource;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same untidy rows in MySQL's types and in PostgreSQL's give the same snapshots. */
@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlAgreesTest {
    private static final int DASHBOARDS = Integer.getInteger("dashboards", 25);
    private static final Period PERIOD =
            new Period(Instant.parse("2026-02-10T22:00:00Z"), Instant.parse("2026-12-31T23:00:00Z"));
    private static final List<String> TENANTS = List.of("a", "a", "a", "A", "a ", "á");
    private static final List<String> SORTS = List.of("Name", "-Name", "At", "-Day", "Amount", "Paid");
    private static final List<String> NAMES = Arrays.asList(
            "apple",
            "Apple",
            "apple ",
            "apple\t",
            "äpple",
            "ärger",
            "Ärger",
            "Zebra",
            "",
            " ",
            "a_b",
            "a\\b",
            "it's",
            "😀",
            "😁",
            "ß",
            "ss",
            "İ",
            "x".repeat(3_000) + "b",
            "x".repeat(3_000) + "a",
            null);
    private static final List<String> INVALID_DATES =
            Arrays.asList("0000-00-00", "2026-00-00", "2026-04-00", "2026-00-15", "2026-02-30", null);

    /** The types of the tenant, the time, the name, the amount, the size and the flag; and the amount's on PostgreSQL. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "varchar(9) character set latin1; datetime(6); text; double; bigint unsigned; tinyint(1); float8",
                "varchar(9) collate utf8mb4_bin; timestamp(6) null; varchar(3001); float; tinyint(1); bit(1); real"
            })
    void randomDashboardsAreIdentical(
            String tenant, String time, String name, String amount, String size, String flag, String postgresAmount) {
        var random = new RandomRequests(time.length());
        List<Row> rows = untidyRows(random);
        TestDatabase postgres = TestDatabase.create();
        SampleTable.statements(
                        "untidy",
                        SampleTable.SQL_COLUMNS.stream()
                                .map(column ->
                                        column.replace("varchar(20)", "text").replace("decimal(12, 2)", postgresAmount))
                                .toList(),
                        rows)
                .forEach(postgres::execute);
        MySqlServer.Database mysql = MySqlServer.create()
                .create(
                        "untidy",
                        List.of(
                                "tenant " + tenant,
                                "id int",
                                "sold_at " + time,
                                "sold_on date",
                                "name " + name,
                                "amount " + amount,
                                "size " + size,
                                "paid " + flag),
                        rows.stream().map(row -> asMySqlHoldsIt(row, random)).toList());
        Dashboards expected =
                on(PostgresSource.of(Scratch.UNTIL_EXIT.add(postgres.address().pool("postgres", 4))));
        QuerySource source = MySqlSource.of(mysql.pool(4));
        List<Dashboards> actual = List.of(on(source), on(new CountingSource(source).unshared()));

        for (int i = 0; i < DASHBOARDS; i++) {
            Caller caller = Administrators.of(random.oneOf(TENANTS));
            List<WidgetSpec> widgets = Stream.concat(
                            Stream.generate(() -> RandomWidget.of(random).spec())
                                    .limit(5),
                            Stream.of(Samples.widget("Table", "'pageSize': 30, 'sort': '" + random.oneOf(SORTS) + "'")))
                    .toList();
            var request = RenderRequest.builder().timeZone(random.zone()).period(random.onceIn(2) ? PERIOD : null);
            random.conditions(1).forEach(filter -> request.filter(RandomWidget.filterOf(filter)));
            DashboardRef ref = LibraryFixture.dashboard(expected, caller, widgets);
            List<String> snapshots = snapshots(expected.view(caller, ref), request.build());
            for (Dashboards library : actual) {
                List<String> found = snapshots(library.view(caller, ref), request.build());
                for (int w = 0; w < widgets.size(); w++) {
                    assertThat(found.get(w))
                            .as("dashboard %d: %s", i, widgets.get(w).configJson())
                            .isEqualTo(snapshots.get(w));
                }
            }
        }
    }

    private static List<Row> untidyRows(RandomRequests random) {
        List<Row> samples = SampleTable.rowsWithTenants();
        return IntStream.range(0, samples.size())
                .mapToObj(id -> {
                    Row row = samples.get(id);
                    Object at = row.get(2) instanceof Instant time && random.onceIn(4)
                            ? time.minusNanos(1_000)
                            : row.get(2);
                    Object amount = random.onceIn(20)
                            ? random.oneOf(List.of("1234567", "12345.678", "0.000012345678"))
                            : row.get(5);
                    return Row.of(
                            random.oneOf(TENANTS),
                            id,
                            at,
                            row.get(3),
                            random.oneOf(NAMES),
                            amount,
                            row.get(6),
                            row.get(7));
                })
                .toList();
    }

    /** A missing date is often an invalid one, and true is any number but 0. A type keeps what it can of either. */
    private static Row asMySqlHoldsIt(Row row, RandomRequests random) {
        List<Object> values = new ArrayList<>(row.values());
        for (int date : List.of(2, 3)) {
            values.set(date, row.get(date) == null ? random.oneOf(INVALID_DATES) : row.get(date));
        }
        if (row.get(7) instanceof Boolean paid && paid) {
            values.set(7, random.oneOf(List.of(1, 1, 2, 100)));
        }
        return new Row(values);
    }

    private static Dashboards on(QuerySource source) {
        DashboardsBuilder builder = new LibraryFixture()
                .builder
                .source("untidy", source)
                .query(SampleTable.query(RendererKit.QUERY, "untidy", "untidy").build())
                .cacheBytes(0);
        Samples.METRICS.forEach(builder::metric);
        return builder.build();
    }

    private static List<String> snapshots(DashboardView view, RenderRequest request) {
        return view.render(request).widgets().stream()
                .map(widget -> LibraryFixture.json(widget.outcome()))
                .toList();
    }
}
