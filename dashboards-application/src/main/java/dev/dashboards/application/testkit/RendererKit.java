package dev.dashboards.application.testkit;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.DeclarationsDraft;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.memory.MemorySource;
import dev.dashboards.application.internal.pipeline.Ports;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.domain.time.Times;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Renders one kind of widget on a table that a test writes down.
 *
 * <pre>{@code
 * var kit = RendererKit.of(new FunnelRenderer()).column("Stage", ColumnType.TEXT).row("Visit").row("Order");
 * kit.check("{\"stage\": \"Stage\"}");
 * String json = kit.snapshot("{\"stage\": \"Stage\"}").json();
 * }</pre>
 */
public final class RendererKit {

    /** The name of the query that holds the table, for metrics and configs that name one. */
    public static final String QUERY = "Table";

    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final WidgetRenderer<?> renderer;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Metric> metrics = new ArrayList<>();

    private RendererKit(WidgetRenderer<?> renderer) {
        this.renderer = renderer;
    }

    public static RendererKit of(WidgetRenderer<?> renderer) {
        return new RendererKit(renderer);
    }

    /** Adds a column, before any row. The first date or timestamp is the one that a period narrows. */
    public RendererKit column(String name, ColumnType type) {
        return column(Column.of(name, name, type));
    }

    /** Adds a column that has a currency or is not filterable. Its SQL is not used. */
    public RendererKit column(Column column) {
        if (!rows.isEmpty()) {
            throw new IllegalStateException("Columns come before rows.");
        }
        columns.add(column);
        return this;
    }

    /** Adds a row. Each value is null, of the Java type that its {@link ColumnType} names, or any kind of number. */
    public RendererKit row(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(
                    "The table has " + columns.size() + " columns, and the row " + values.length + " values.");
        }
        rows.add(new Row(IntStream.range(0, values.length)
                .mapToObj(i -> valueFor(columns.get(i), values[i]))
                .toList()));
        return this;
    }

    /** Declares a metric on {@link #QUERY}. */
    public RendererKit metric(Metric metric) {
        metrics.add(metric);
        return this;
    }

    /** What becomes of a widget with the config, whose query is the table. */
    public Outcome render(String configJson, RenderRequest request) {
        return render(configJson, request, rows);
    }

    /**
     * The snapshot of a widget with the config.
     *
     * @throws AssertionError if it has none
     */
    public Outcome.Snapshot snapshot(String configJson) {
        Outcome outcome = render(configJson, RenderRequest.defaults());
        if (outcome instanceof Outcome.Failure failure) {
            throw new AssertionError(
                    renderer.kind() + " gave no snapshot: " + Conformance.describe(failure), failure.cause());
        }
        return (Outcome.Snapshot) outcome;
    }

    /**
     * Holds the renderer to what every kind must do. Starting from a valid config, it must give the same snapshot twice,
     * ignore an unknown member, cope with no rows and with nulls, and name each described setting when that is missing,
     * of the wrong type, or names an unknown column.
     *
     * @throws AssertionError with everything that it fails to do
     */
    public void check(String validConfigJson) {
        snapshot(validConfigJson);
        var conformance = new Conformance(
                validConfigJson,
                rows,
                columns.size(),
                (config, table) -> render(config, RenderRequest.defaults(), table));
        List<String> failures = conformance.failuresOf(renderer.describe());
        if (!failures.isEmpty()) {
            throw new AssertionError(renderer.kind() + " does not conform:\n- " + String.join("\n- ", failures));
        }
    }

    private Outcome render(String configJson, RenderRequest request, List<Row> table) {
        Declarations declarations = declarations();
        var visibility = new Visibility(
                declarations,
                new AppWidgets(Map.of(), Map.of(), List::of),
                Caller.builder("author", "test").build(),
                null);

        var ports = new Ports(Map.of(QUERY, new MemorySource(table)), null, (tenant, name) -> Optional.empty());
        var widget = Widget.of(WidgetSpec.builder(renderer.kind(), "Test")
                .query(QUERY)
                .configJson(configJson)
                .build());
        return RenderPipeline.inline(ports, TIMEOUT)
                .render(
                        new ViewerContext(
                                visibility,
                                request.resolvedAt(Instant.now(), Times.UTC),
                                request.timeZone().orElse(Times.UTC)),
                        List.of(new PlacedWidget(widget, new Area(0, 0, 1, 1))))
                .get(0)
                .outcome();
    }

    private Declarations declarations() {
        var draft = new DeclarationsDraft();
        draft.add(renderer);
        metrics.forEach(draft::add);
        if (!columns.isEmpty()) {
            QueryBuilder query = Query.builder(QUERY).source(QUERY).table(QUERY).sharedAcrossTenants();
            columns.forEach(query::column);
            columns.stream()
                    .filter(column -> column.type().isTemporal())
                    .findFirst()
                    .ifPresent(time -> query.timeColumn(time.name()));
            draft.add(query.build());
        }
        var faults = new Faults();
        draft.check(Set.of(QUERY), faults);
        faults.throwIfAny();
        return draft.freeze(Locale.ENGLISH);
    }

    private static @Nullable Object valueFor(Column column, @Nullable Object given) {
        Object value = given instanceof Number number ? Decimals.plain(new BigDecimal(number.toString())) : given;
        if (value != null && !column.type().javaType().isInstance(value)) {
            throw new IllegalArgumentException(
                    column.name() + " needs a " + column.type().javaType().getSimpleName() + ", not '" + given + "'.");
        }
        return value;
    }
}
