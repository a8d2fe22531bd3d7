package dev.dashboards.app.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.Reply;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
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
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;

/** The library without HTTP, on a real database, with a clock that a test moves. */
final class LibraryFixture {

    static final TestDatabase DATABASE = TestDatabase.create().execute("create table events (tenant text, kind text)");

    private static final Store STORE = PostgresStore.migrate(DATABASE.dataSource());
    private static final ExecutorService THREADS = Executors.newCachedThreadPool();

    static {
        Scratch.UNTIL_EXIT.onClose(THREADS::shutdownNow);
    }

    final Caller caller = Administrators.of("tenant-" + UUID.randomUUID());
    final AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2026-04-01T00:00:00Z"));
    final DashboardsBuilder builder = Dashboards.builder()
            .store(STORE)
            .executor(THREADS)
            .source("main", PostgresSource.of(DATABASE.dataSource()))
            .renderers(BuiltInRenderers.all())
            .query(query("Events", "select * from events"))
            .clock(((InstantSource) now::get).withZone(ZoneOffset.UTC));

    static Query query(String name, String sql) {
        return Query.builder(name)
                .source("main")
                .sql(sql)
                .tenantColumn("tenant")
                .column(Column.of("Kind", "kind", ColumnType.TEXT))
                .build();
    }

    static WidgetSpec count(String query) {
        return WidgetSpec.builder("Kpi", "Count")
                .query(query)
                .configJson("{\"kind\": \"query-aggregate\"}")
                .build();
    }

    /** A figure, a whole snapshot that has none, or the problem. */
    static String shown(RenderedWidget widget) {
        if (widget.outcome() instanceof Outcome.Snapshot snapshot) {
            JsonNode json = Reply.parseExactly(snapshot.json());
            return json.has("value") ? json.get("value").asText() : snapshot.json();
        }
        return ((Outcome.Failure) widget.outcome()).problem().name();
    }

    void record(String kind) {
        DATABASE.execute("insert into events values ('" + caller.tenant() + "', '" + kind + "')");
    }

    DashboardView view(WidgetSpec... widgets) {
        Dashboards dashboards = builder.build();
        var ref = DashboardRef.id(dashboards
                .create(caller)
                .blank("Test", Layout.DEFAULT)
                .identity()
                .id());
        Arrays.stream(widgets).forEach(dashboards.edit(caller, ref)::addWidget);
        return dashboards.view(caller, ref);
    }

    static List<String> render(DashboardView view) {
        return render(view, RenderRequest.builder());
    }

    static List<String> render(DashboardView view, RenderRequest.Builder request) {
        return view.render(request.build()).widgets().stream()
                .map(LibraryFixture::shown)
                .toList();
    }
}
