package dev.dashboards.application.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.DashboardView;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** What a host's own source gets from the pipeline, through the public port alone. */
class OwnSourceTest {
    private static final QuerySource LISTS = new ListSource(
            List.of("Region", "Status", "Amount"),
            Map.of(
                    "north",
                    List.of(
                            sale("EU", "Paid", 10),
                            sale("EU", "Open", 20),
                            sale("US", "Paid", 40),
                            sale("US", "Paid", 40))));

    private final InMemoryLibrary library = new InMemoryLibrary();
    private final Queue<Scan> scans = new ConcurrentLinkedQueue<>();
    private final QuerySource recording = new ForwardingQuerySource(LISTS) {
        @Override
        public ScanResult scan(Scan scan, Duration timeout) {
            scans.add(scan);
            return super.scan(scan, timeout);
        }
    };

    private static Row sale(String region, String status, int amount) {
        return Row.of(region, status, BigDecimal.valueOf(amount));
    }

    private static QueryBuilder sales() {
        return Query.builder("Sales")
                .source("lists")
                .table("sales")
                .tenantColumn("tenant")
                .column(Column.of("Region", ColumnType.TEXT))
                .column(Column.of("Status", ColumnType.TEXT))
                .column(Column.of("Amount", ColumnType.NUMBER));
    }

    private DashboardView view(QuerySource source, String... configs) {
        library.builder.source("lists", source).query(sales().build()).renderer(new MeasuresRenderer());
        return library.view(Arrays.stream(configs)
                .map(config -> WidgetSpec.builder("Measures", "Test")
                        .query("Sales")
                        .configJson("{" + config.replace('\'', '"') + "}")
                        .build())
                .toArray(WidgetSpec[]::new));
    }

    @Test
    void itsWidgetsShareOneScanWhichAlsoAnswersAClick() {
        DashboardView view = view(
                recording,
                "'field': 'Amount'",
                "'by': 'Region', 'aggregation': 'Avg', 'field': 'Amount'",
                "'by': 'Status'");
        assertThat(InMemoryLibrary.render(view))
                .containsExactly("[]=[110]", "[EU]=[15] [US]=[40]", "[Open]=[1] [Paid]=[3]");
        assertThat(InMemoryLibrary.render(view, RenderRequest.builder().filter(Filter.of("Region", "EU"))))
                .containsExactly("[]=[30]", "[EU]=[15]", "[Open]=[1] [Paid]=[1]");
        assertThat(scans).hasSize(1);
    }

    @Test
    void whatCannotBeMergedIsScannedAtItsOwnLevel() {
        assertThat(InMemoryLibrary.render(view(
                        recording,
                        "'by': 'Region'",
                        "'by': 'Status'",
                        "'aggregation': 'CountDistinct', 'field': 'Status'")))
                .endsWith("[]=[2]");
        assertThat(scans).extracting(scan -> scan.keys().size()).containsExactlyInAnyOrder(2, 0);
    }

    @Test
    void anEstimateIsMarked() {
        var estimating = new ForwardingQuerySource(LISTS) {
            @Override
            public boolean isExact(AggregateFunction function) {
                return function != AggregateFunction.PERCENTILE;
            }
        };
        assertThat(view(estimating, "'aggregation': 'Median', 'field': 'Amount'", "'field': 'Amount'")
                        .render(RenderRequest.defaults())
                        .widgets())
                .extracting(
                        widget -> ((Outcome.Snapshot) widget.outcome()).json().contains("\"approximate\":true"))
                .containsExactly(true, false);
    }

    @Test
    void aCancelledRenderStopsItsStatementThroughAWrapper() throws InterruptedException {
        var started = new CountDownLatch(1);
        var stopped = new CountDownLatch(1);
        var endless = new ForwardingQuerySource(LISTS) {
            @Override
            public ScanResult scan(Scan scan, Duration timeout) {
                var done = new CompletableFuture<ScanResult>();
                StatementContext.current().onCancel(() -> {
                    stopped.countDown();
                    done.cancel(false);
                });
                started.countDown();
                return done.join();
            }
        };
        var render =
                view(new ForwardingQuerySource(endless) {}, "'by': 'Region'").renderAsync(RenderRequest.defaults());
        assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();
        render.cancel(true);
        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void itsQueriesAreChecked() {
        library.builder
                .source("lists", recording)
                .query(sales().column(Column.of("Missing", ColumnType.TEXT)).build());
        assertThat(library.builder.faultsOnSources("lists"::equals))
                .containsExactly(new Fault("queries.Sales.columns.Missing", "There is no column Missing."));
    }
}
