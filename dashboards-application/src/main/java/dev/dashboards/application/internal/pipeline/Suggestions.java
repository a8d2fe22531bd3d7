package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.catalog.Bindings;
import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.json.WireValues;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Values to filter by. They come from the rows that a dashboard's widgets read, under all of the caller's rules. */
final class Suggestions {

    private static final int MAX_VALUES = 20;

    private Suggestions() {}

    /** The first values in order that contain a text; for a field that is not text, those that start with it. */
    static Rendering of(ViewerContext viewer, List<WidgetSpec> widgets, String fieldName, String text) {
        List<GroupsRequest> requests = widgets.stream()
                .filter(viewer.visibility()::sees)
                .flatMap(widget -> slicesOf(widget, viewer))
                .distinct()
                .flatMap(slice -> requestFor(slice, viewer, fieldName, text).stream())
                .toList();
        return Rendering.ofAll(
                List.copyOf(requests),
                answers -> requests.stream()
                        .flatMap(request -> answers.to(request).all().stream())
                        .map(group -> requireNonNull(group.keys().get(0)))
                        .sorted(ValueOrder::compare)
                        .map(value ->
                                value instanceof BigDecimal number ? WireValues.decimal(number) : value.toString())
                        .distinct()
                        .limit(MAX_VALUES)
                        .toList());
    }

    /** A widget gives away no value from outside its own filters, or those of its metric. */
    private static Stream<Slice> slicesOf(WidgetSpec widget, ViewerContext viewer) {
        var bindings = Bindings.of(widget);
        Kind kind = viewer.declarations().kinds().get(widget.kind());
        try {
            List<Filter> own = Json.config(widget.configJson())
                    .filter(config -> kind != null && !kind.declares("filters"))
                    .map(config -> config.filters("filters"))
                    .orElse(List.of());
            return Stream.concat(
                    bindings.queryNames().isEmpty()
                            ? bindings.metricsIn(viewer.declarations()).map(viewer::sliceOf)
                            : bindings
                                    .metricName()
                                    .flatMap(viewer.declarations()::metric)
                                    .map(viewer::sliceOf)
                                    .stream(),
                    bindings.queryNames().stream().map(Slice::of))
                    .flatMap(slice -> viewer
                            .declarations()
                            .query(slice.query())
                            .map(query ->
                                    slice.where(Conditions.configured(own, query, viewer.periodZone(), "filters")))
                            .stream())
                    .toList()
                    .stream();
        } catch (WidgetException invalidFilters) {
            return Stream.empty();
        }
    }

    private static Optional<GroupsRequest> requestFor(
            Slice slice, ViewerContext viewer, String fieldName, String text) {
        return viewer.declarations()
                .query(slice.query())
                .filter(viewer.visibility()::canApplyLocks)
                .flatMap(query -> query.column(fieldName))
                .filter(column -> column.filterable() && column.type() != ColumnType.GEOGRAPHY)
                .map(column -> {
                    Slice rows = slice.where(Condition.of(column.field(), Operator.IS_NOT_NULL));
                    if (!text.isEmpty()) {
                        var asText = new Field(column.name(), ColumnType.TEXT, null);
                        rows = rows.where(Condition.of(
                                asText,
                                column.type() == ColumnType.TEXT ? Operator.CONTAINS : Operator.STARTS_WITH,
                                text));
                    }
                    return new GroupsRequest(rows, List.of(GroupKey.of(column.field())), Measure.COUNT, 0, MAX_VALUES);
                });
    }
}
