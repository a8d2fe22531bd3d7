package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

/** Renders from the columnar copy over HTTP, in turn with the plain queries, and what it costs to keep the copy. */
class CopyBenchmark {
    private static final String VIENNA = "{'timeZone': 'Europe/Vienna'}";
    private static final String COLUMNS = "tenant, id, status, region, customer, issued_at, amount";
    private static final List<String> EIGHT = List.copyOf(Invoices.PLAIN.values());

    private final Closer closer = new Closer();

    @AfterEach
    void stop() {
        closer.close();
    }

    @Test
    void tenMillionRowsFromPostgres() throws Exception {
        TestDatabase database = Invoices.create(10_000_000)
                .execute("alter table invoices add updated_at timestamptz not null default '2026-01-01Z'")
                .execute("create index on invoices (updated_at); analyze invoices");
        PlainQueries postgres = closer.add(PlainQueries.on(database.url()));
        String configuration = CopyServer.configuration(
                database.url(), "table: invoices", "{ refresh: 1h, updatedColumn: updated_at }");
        Path csv = Scratch.folder().resolve("invoices.csv");
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(csv))) {
            copyOut(postgres, " (format csv, header)", file);
        }
        PlainQueries duckDb =
                closer.add(PlainQueries.onDuckDb("read_csv('" + csv + "', types = {'amount': 'decimal(12, 2)'})"));
        try (CopyServer server = CopyServer.start(configuration)) {
            String eight = learnEight(server, duckDb);
            Stopwatch.inTurn(
                    "eight widgets, against PostgreSQL",
                    3,
                    () -> EIGHT.forEach(postgres::query),
                    () -> server.render(eight, ""));
            Stopwatch.inTurn(
                    "eight widgets, against DuckDB",
                    15,
                    () -> EIGHT.forEach(duckDb::query),
                    () -> server.render(eight, ""));
            measures(server, duckDb, 9);
            server.printMemoryAndLog();
        }
        loadAndCatchUp(postgres, configuration);
    }

    @Test
    void aHundredMillionRowsFromParquet() {
        Path file = parquet(100_000_000);
        PlainQueries duckDb = closer.add(PlainQueries.onDuckDb("'" + file + "'"));
        CopyServer large = closer.add(serve(file));
        String eight = learnEight(large, duckDb);
        large.learn(eight, VIENNA);
        Stopwatch.inTurn("eight widgets", 7, () -> EIGHT.forEach(duckDb::query), () -> large.render(eight, ""));
        Stopwatch.inTurn(
                "eight widgets in Europe/Vienna, against UTC",
                7,
                () -> EIGHT.forEach(duckDb::query),
                () -> large.render(eight, VIENNA));
        withoutRollups(large, duckDb);
        try (CopyServer small = serve(parquet(10_000_000))) {
            clicks(small, large);
        }
        measures(large, duckDb, 3);
        large.printMemoryAndLog();
    }

    /** It also checks the revenue of each month. */
    private static String learnEight(CopyServer server, PlainQueries plain) {
        String eight = server.viewer().imported("Eight");
        server.learn(eight, "");
        server.warmUp(server.viewer().imported("Seven"), "");
        assertThat(server.render(eight, ""))
                .contains(plain.query(Invoices.PLAIN.get("Month")).stream()
                        .map(sum -> ((BigDecimal) sum).stripTrailingZeros().toPlainString())
                        .toList());
        return eight;
    }

    private static void measures(CopyServer server, PlainQueries duckDb, int runs) {
        for (int more = 0; more <= AnalysisWidgets.NOT_MERGEABLE.size(); more++) {
            List<AnalysisWidgets.Widget> widgets = Stream.concat(
                            AnalysisWidgets.TWELVE.stream(),
                            AnalysisWidgets.NOT_MERGEABLE.stream().limit(more))
                    .toList();
            String dashboard = server.dashboardOf(widgets);
            server.learn(dashboard, AnalysisWidgets.REQUEST);
            // DuckDB's own median of 100 million rows does not fit in memory, so no baseline has it.
            List<String> plain = widgets.stream()
                    .flatMap(widget -> widget.plain().stream())
                    .filter(sql -> !sql.contains("percentile"))
                    .toList();
            Stopwatch.inTurn(
                    widgets.size() + " widgets with measures, against DuckDB",
                    runs,
                    () -> plain.forEach(duckDb::query),
                    () -> server.render(dashboard, AnalysisWidgets.REQUEST));
        }
    }

    /** A test on the id leaves no rollup smaller than the rows. */
    private static void withoutRollups(CopyServer server, PlainQueries duckDb) {
        String nine = server.viewer().imported("Nine");
        List<String> ids = server.viewer().get(nine).each("/widgets", "id");
        List<String> slugs = List.copyOf(Invoices.PLAIN.keySet());
        BiConsumer<String, Integer> measure = (slug, afterId) -> {
            String widget = nine + "/widgets/" + ids.get(slugs.indexOf(slug));
            String request = afterId == 0 ? "" : "{'filters': {'Id.gt': " + afterId + "}}";
            String sql = Invoices.PLAIN
                    .get(slug)
                    .replace("tenant = ?", afterId == 0 ? "tenant = ?" : "tenant = ? and id > " + afterId);
            server.learn(widget, request);
            Stopwatch.inTurn(
                    slug + " without a rollup, after id " + afterId,
                    9,
                    () -> duckDb.query(sql),
                    () -> server.render(widget, request));
        };
        measure.accept("Table", 0);
        for (String slug : List.of("Revenue", "Region", "Month")) {
            List.of(1_000, 30_000_000).forEach(afterId -> measure.accept(slug, afterId));
        }
    }

    /** None of these requests was made before it is timed. */
    private static void clicks(CopyServer small, CopyServer large) {
        Map<CopyServer, String> seven = Map.of(
                small, small.viewer().imported("Seven"), large, large.viewer().imported("Seven"));
        small.learn(seven.get(small), "");
        small.warmUp(seven.get(small), "");
        Map<String, IntFunction<String>> requests = new LinkedHashMap<>();
        requests.put("a click on a region", i -> "{'filters': {'Region': 'Region " + i % 8 + "'}}");
        requests.put(
                "a click on a status and a region",
                i -> "{'filters': {'Status': 'Paid', 'Region': 'Region " + i % 8 + "'}}");
        requests.put(
                "a period of whole days",
                i -> "{'period': '" + LocalDate.of(2024, 3, 1).plusDays(i) + "..2025-06-30'}");
        requests.put(
                "a period that splits two days",
                i -> "{'periodFrom': '" + LocalDate.of(2024, 3, 1).plusDays(i)
                        + "T09:17:00Z', 'periodTo': '2025-06-30T15:05:00Z'}");
        requests.forEach((name, request) -> {
            var turn = new AtomicInteger();
            Stopwatch.inTurn(
                    name + ", against 10M rows",
                    31,
                    () -> small.render(seven.get(small), request.apply(turn.incrementAndGet())),
                    () -> large.render(seven.get(large), request.apply(turn.get())));
        });
    }

    /** In this JVM, where a refresh can be started and timed. The copy has the eight widgets' rollup when it catches up. */
    private void loadAndCatchUp(PlainQueries postgres, String yaml) {
        double[][] millis = new double[3][3];
        Caller admin = Administrators.of("north");
        for (int run = 0; run < 3; run++) {
            millis[0][run] = Stopwatch.millis(() -> copyOut(postgres, "", OutputStream.nullOutputStream()));
            try (var opened = new Closer()) {
                var configuration = Configuration.load(Scratch.file("invoices.yaml", yaml), null, Map.of(), opened);
                DuckDbCopies copies = opened.add(configuration.copiesIn(Scratch.folder()));
                ScheduledExecutorService threads = Executors.newScheduledThreadPool(8);
                opened.onClose(threads::shutdown);
                Dashboards dashboards = configuration
                        .builder()
                        .store(new InMemoryStore())
                        .executor(threads)
                        .scheduler(threads)
                        .copies(copies)
                        .build();
                millis[1][run] = Stopwatch.millis(() -> Concurrency.await(
                        "the copy is whole",
                        () -> copies.statuses().get("Invoices").dataAsOf() != null));
                DashboardView view = dashboards.view(
                        admin,
                        DashboardRef.id(dashboards
                                .create(admin)
                                .fromDefinition("Eight")
                                .identity()
                                .id()));
                Concurrency.await(
                        "a rollup is learned",
                        () -> view.render(RenderRequest.builder().fresh(true).build()) != null
                                && copies.statuses().get("Invoices").rollups() > 0);
                copies.refresh("Invoices");
                postgres.execute(
                        "update invoices set amount = amount + 1, updated_at = now() where id in (select n * 9973 + "
                                + run + " from generate_series(1, 1000) as n)");
                millis[2][run] = Stopwatch.millis(() -> copies.refresh("Invoices"));
                assertThat(new BigDecimal(LibraryFixture.render(
                                        view, RenderRequest.builder().fresh(true))
                                .get(0)))
                        .isEqualByComparingTo((BigDecimal)
                                postgres.query(Invoices.PLAIN.get("Revenue")).get(0));
            }
        }
        Stopwatch.compare("the first copy, against COPY TO STDOUT", millis[0], millis[1]);
        Stopwatch.compare("catching up with 1,000 rows, against the first copy", millis[1], millis[2]);
    }

    private static void copyOut(PlainQueries postgres, String options, OutputStream to) {
        try {
            postgres.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut("copy invoices (" + COLUMNS + ") to stdout" + options, to);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CopyServer serve(Path parquet) {
        return CopyServer.start(
                CopyServer.configuration("jdbc:duckdb:", "sql: select * from '" + parquet + "'", "{ refresh: 24h }"));
    }

    /** The same distribution as {@link Invoices#create}. The file is kept for the next run. */
    private static Path parquet(int rows) {
        Path file = Path.of("target/invoices-" + rows + ".parquet").toAbsolutePath();
        if (!Files.exists(file)) {
            try (var duckDb = PlainQueries.on("jdbc:duckdb:")) {
                duckDb.execute("""
                        copy (select n as id, 'north' as tenant,
                            ['Paid', 'Open', 'Overdue', 'Draft', 'Void'][1 + (hash(5 * n) %% 5)::int] as status,
                            'Region ' || hash(5 * n + 1) %% 8 as region, 'Customer ' || hash(5 * n + 2) %% 5000 as customer,
                            make_timestamptz(1704067200000000 + (hash(5 * n + 3) %% 63072000000000)::bigint) as issued_at,
                            ((hash(5 * n + 4) %% 100000)::int * 0.01)::decimal(12, 2) as amount
                        from range(1, %d + 1) as numbers (n)) to '%s'
                        """.formatted(rows, file));
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        return file;
    }
}
