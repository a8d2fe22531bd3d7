package dev.dashboards.app.support;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.store.Store;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.renderers.BuiltInRenderers;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;

/** The library without HTTP, on a real database, with a clock that a test moves. */
public final class LibraryFixture {

    public static final TestDatabase DATABASE =
            TestDatabase.create().execute("create table events (tenant text, kind text)");

    private static final Store STORE = PostgresStore.migrate(
            Scratch.UNTIL_EXIT.add(new DatabaseAddress(DATABASE.url(), null, null).pool("library", 4)));
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();

    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor();

    static {
        Scratch.UNTIL_EXIT.onClose(THREADS::shutdownNow);
        Scratch.UNTIL_EXIT.onClose(TIMER::shutdownNow);
    }

    public final Caller caller = Administrators.of("tenant-" + UUID.randomUUID());
    public final AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2026-04-01T00:00:00Z"));
    public final DashboardsBuilder builder = Dashboards.builder()
            .store(STORE)
            .executor(THREADS)
            .scheduler(TIMER)
            .source("main", PostgresSource.of(DATABASE.dataSource()))
            .renderers(BuiltInRenderers.all())
            .query(query("Events", "select * from events"))
            .clock(((InstantSource) now::get).withZone(ZoneOffset.UTC));

    public static Query query(String name, String sql) {
        return Query.builder(name)
                .source("main")
                .sql(sql)
                .tenantColumn("tenant")
                .column(Column.of("Kind", "kind", ColumnType.TEXT))
                .build();
    }

    public static WidgetSpec count(String query) {
        return WidgetSpec.builder("Kpi", "Count")
                .query(query)
                .configJson("{\"kind\": \"query-aggregate\"}")
                .build();
    }

    /** A figure, a whole snapshot that has none, or the problem. */
    public static String shown(RenderedWidget widget) {
        return InMemoryLibrary.shown(widget);
    }

    public void record(String kind) {
        DATABASE.execute("insert into events values ('" + caller.tenant() + "', '" + kind + "')");
    }

    public DashboardView view(WidgetSpec... widgets) {
        Dashboards dashboards = builder.build();
        return dashboards.view(caller, dashboard(dashboards, caller, List.of(widgets)));
    }

    public static DashboardRef dashboard(Dashboards dashboards, Caller owner, List<WidgetSpec> widgets) {
        return InMemoryLibrary.dashboard(dashboards, owner, widgets);
    }

    /** The snapshot that there must be. */
    public static String json(Outcome outcome) {
        if (outcome instanceof Outcome.Failure failure) {
            throw new AssertionError(failure.problem() + ": " + failure.detail(), failure.cause());
        }
        return ((Outcome.Snapshot) outcome).json();
    }

    public static List<String> render(DashboardView view) {
        return render(view, RenderRequest.builder());
    }

    public static List<String> render(DashboardView view, RenderRequest.Builder request) {
        return view.render(request.build()).widgets().stream()
                .map(LibraryFixture::shown)
                .toList();
    }
}
