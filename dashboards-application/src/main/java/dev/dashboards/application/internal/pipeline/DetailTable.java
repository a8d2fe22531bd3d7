package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.query.scope.FigureRows;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.FigureRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.WidgetFigures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of the rows behind one figure, drawn by the renderer of the kind {@code Table}. */
record DetailTable(PreparedWidget table, FigureRows rows) {
    static final String KIND = "Table";

    private static final int PAGE_SIZE = 50;

    static boolean existsFor(PreparedWidget widget) {
        return figuresOf(widget)
                .flatMap(figures ->
                        widget.viewer().declarations().query(figures.slice().query()))
                .filter(query -> !query.detailColumns().isEmpty())
                .isPresent();
    }

    /** A control's counts are no figures. */
    private static Optional<WidgetFigures> figuresOf(PreparedWidget widget) {
        return widget.rendering()
                .figures()
                .filter(any -> widget.viewer().scope().ownInput() == null);
    }

    /** Throws {@link DashboardsException} if the widget has no such figure, or its rows may not be shown. */
    static DetailTable of(PreparedWidget widget, FigureRef figure, WidgetPreparer preparer) {
        ViewerContext viewer = widget.viewer();
        WidgetFigures figures = figuresOf(widget)
                .orElseThrow(
                        () -> DashboardsException.ruleViolated("The widget shows no figure that is made from rows."));
        Query query = viewer.readable(figures.slice().query());
        List<String> columns = query.detailColumns().stream().map(Column::name).toList();
        if (columns.isEmpty()) {
            throw DashboardsException.ruleViolated(
                    "The query " + query.name() + " lists no detailColumns, so its rows cannot be shown.");
        }
        // An order by any other column would give its values away.
        viewer.request().sort().stream()
                .flatMap(keys -> Arrays.stream(keys.split(",", -1)))
                .map(key -> key.strip().replaceFirst("^-", ""))
                .filter(name -> !name.isEmpty() && columns.stream().noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException("sort", "'" + name + "' is not one of the detail columns");
                });
        FigureRows rows = FigureRows.of(figures, figure, viewer.zone());
        WidgetSpec spec = WidgetSpec.builder(KIND, KIND)
                .query(query.name())
                .configJson(Json.write(Map.of("visibleColumns", columns, "pageSize", PAGE_SIZE)))
                .build();
        return new DetailTable(preparer.prepareWithin(spec, viewer.scope().behind(rows)), rows);
    }

    /**
     * The table as it can be rendered. Where conditions cannot say which rows belong to it, they are read and tested
     * here.
     */
    PreparedWidget resolve(Render render) throws ExecutionException {
        if (rows.remainingTest() == null) {
            return table;
        }
        RowsRequest page = table.rendering().exportedRows().orElseThrow();
        List<Row> kept = new ArrayList<>();
        var count = new AtomicLong();
        forEachRow(render, row -> {
            long index = count.getAndIncrement();
            if (index >= page.offset() && kept.size() < page.limit()) {
                kept.add(row);
            }
        });
        Map<DataRequest<?>, Object> results = new HashMap<>();
        table.rendering()
                .requests()
                .forEach(request -> results.put(
                        request,
                        request instanceof RowsRequest
                                ? new Rows(kept, count.get() > page.offset() + kept.size())
                                : new Groups(
                                        List.of(new Groups.Group(Row.of(), BigDecimal.valueOf(count.get()))), false)));
        return new PreparedWidget(
                Rendering.of(table.rendering().snapshot(new Render.Results(results))), table.viewer(), false);
    }

    void export(Render render, Sheet sheet) throws ExecutionException {
        sheet.columns(table.rendering().exportedRows().orElseThrow().fields().stream()
                .map(SheetColumn::of)
                .toList());
        forEachRow(render, sheet::row);
    }

    private void forEachRow(Render render, Consumer<Row> action) throws ExecutionException {
        RowsRequest shown = table.rendering().exportedRows().orElseThrow();
        List<Field> fields = Stream.concat(shown.fields().stream(), rows.testedFields().stream())
                .distinct()
                .toList();
        Predicate<Function<Field, @Nullable Object>> test = requireNonNullElse(rows.remainingTest(), row -> true);
        render.forEachRow(table, new RowsRequest(shown.slice(), fields, shown.order(), 0, 1), row -> {
            if (test.test(field -> row.get(fields.indexOf(field)))) {
                action.accept(new Row(row.values().subList(0, shown.fields().size())));
            }
        });
    }
}
