package dev.dashboards.application.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.store.Store;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** The library without HTTP or a database, for one test. Its query {@code Events} has the column {@code Kind}. */
public final class InMemoryLibrary {

    private static final ScheduledExecutorService TIMER =
            Executors.newSingleThreadScheduledExecutor(InMemoryLibrary::daemon);
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(InMemoryLibrary::daemon);

    public final Caller caller = administratorOf("north");
    public final TestClock clock = new TestClock(Instant.parse("2026-04-01T00:00:00Z"));
    public final MemoryTables tables = new MemoryTables().create("events");
    public final DashboardsBuilder builder = builderOn(new InMemoryStore())
            .clock(clock.inUtc())
            .source("main", tables)
            .query(query("Events", "events"))
            .renderer(new TestRenderer(
                    "Count",
                    (config, widget) ->
                            Rendering.of(widget.query().groupBy().count(), groups -> Map.of("value", groups.total()))));

    /** A builder with all that is required, and threads that end with the JVM. */
    public static DashboardsBuilder builderOn(Store store) {
        return Dashboards.builder().store(store).executor(THREADS).scheduler(TIMER);
    }

    public static Caller administratorOf(String tenant) {
        return Caller.builder("admin", tenant)
                .permissions(Permissions.CATALOG_READ, Permissions.READ, Permissions.MANAGE, Permissions.SHARE)
                .build();
    }

    public static Query query(String name, String table) {
        return Query.builder(name)
                .source("main")
                .table(table)
                .tenantColumn("tenant")
                .column(Column.of("Kind", ColumnType.TEXT))
                .build();
    }

    public static WidgetSpec count(String query) {
        return WidgetSpec.builder("Count", "Count").query(query).build();
    }

    /** Adds an event of the caller's tenant. */
    public void record(String kind) {
        tables.insert("events", caller.tenant(), kind);
    }

    /** Builds the library, and in it a dashboard of the widgets. */
    public DashboardView view(WidgetSpec... widgets) {
        Dashboards dashboards = builder.build();
        return dashboards.view(caller, dashboard(dashboards, caller, List.of(widgets)));
    }

    public static DashboardRef dashboard(Dashboards dashboards, Caller owner, List<WidgetSpec> widgets) {
        var ref = DashboardRef.id(dashboards
                .create(owner)
                .blank("Test", Layout.DEFAULT)
                .identity()
                .id());
        dashboards
                .edit(owner, ref)
                .replaceContent(
                        "",
                        blank -> new Content(
                                "Test",
                                Layout.DEFAULT,
                                null,
                                null,
                                widgets.stream().map(Widget::of).toList()));
        return ref;
    }

    public static List<String> render(DashboardView view) {
        return render(view, RenderRequest.builder());
    }

    public static List<String> render(DashboardView view, RenderRequest.Builder request) {
        return view.render(request.build()).widgets().stream()
                .map(InMemoryLibrary::shown)
                .toList();
    }

    /** A figure, a whole snapshot that has none, or the problem. */
    public static String shown(RenderedWidget widget) {
        if (widget.outcome() instanceof Outcome.Snapshot snapshot) {
            JsonNode json = ExactJson.parse(snapshot.json());
            return json.has("value") ? json.get("value").asText() : snapshot.json();
        }
        return ((Outcome.Failure) widget.outcome()).problem().name();
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    }
}
