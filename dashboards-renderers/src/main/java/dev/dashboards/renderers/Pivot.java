package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for a pivot's cells and for each level of its totals, and lays them out. */
final class Pivot {
    /** The groups by the first so many row keys and column keys. */
    private record Level(int rows, int columns) {}

    private record Header(List<String> labels, List<@Nullable Object> raws) {}

    private final PivotRenderer.Config config;
    private final WidgetContext widget;
    private final WidgetMeasures measures;
    private final List<WidgetMeasure> visible;
    private final List<Dimension> rows;
    private final List<Dimension> columns;
    private final AggregateRequest cells;
    private final Map<Level, AggregateRequest> totals = new LinkedHashMap<>();

    /** Cells share their keys' lists, of which there are far fewer. */
    private final Map<List<@Nullable Object>, Header> headers = new HashMap<>();

    Pivot(PivotRenderer.Config config, WidgetContext widget) {
        this.config = config;
        this.widget = widget;
        this.measures = widget.measures(config.measures());
        this.visible = measures.visible();
        this.rows = config.rowFields().stream().map(measures.query()::key).toList();
        this.columns = config.columnFields().stream().map(measures.query()::key).toList();
        this.cells = requestFor(new Level(rows.size(), columns.size()))
                .having(measures.having())
                .build();
        List<Level> levels = new ArrayList<>();
        if (config.totals() || ShownValues.any(visible, Show::isFraction)) {
            levels.add(new Level(0, 0));
        }
        if (ShownValues.any(visible, Show.SHARE_OF_BUCKET::equals)) {
            levels.add(new Level(rows.size(), 0));
        }
        if (config.totals()) {
            Stream.of(rowLevels(), columnLevels(), subtotalLevels()).forEach(levels::addAll);
        }
        levels.forEach(level -> totals.put(level, requestFor(level).build()));
    }

    Rendering rendering() {
        List<DataRequest<?>> requests = new ArrayList<>(List.of(cells));
        requests.addAll(totals.values());
        return Rendering.ofAll(requests, this::snapshot).showing(measures.figuresBy(cells.keys()));
    }

    private PivotSnapshot snapshot(Rendering.Answers results) {
        AggregateResult found = results.to(cells);
        ShownValues.requireWhole(found, visible);
        Map<Level, Map<Row, List<@Nullable BigDecimal>>> plain = new HashMap<>();
        totals.forEach((level, request) -> plain.put(level, ShownValues.byKeys(results.to(request))));
        List<@Nullable BigDecimal> total =
                plain.getOrDefault(new Level(0, 0), Map.of()).get(Row.of());
        var calculator = new ShownValues(visible, total);
        // A bucket is a row of the pivot, and its series are the columns.
        BiFunction<Integer, Row, @Nullable List<@Nullable BigDecimal>> bucketOf =
                (rowKeys, keys) -> plain.getOrDefault(new Level(rowKeys, 0), Map.of())
                        .get(new Row(keys.values().subList(0, rowKeys)));
        Function<List<Level>, List<PivotSnapshot.Cell>> totalsAt = levels -> levels.stream()
                .filter(any -> config.totals())
                .flatMap(level -> requireNonNull(plain.get(level)).entrySet().stream()
                        .map(group -> cell(
                                level.rows(),
                                group.getKey(),
                                calculator.of(group.getValue(), bucketOf.apply(level.rows(), group.getKey())))))
                .toList();

        int along = ShownValues.sequenceKey(cells.keys());
        List<PivotSnapshot.Cell> body = new ArrayList<>();
        Set<List<@Nullable Object>> columnKeys = new TreeSet<>(ValueOrder::compareAll);
        calculator
                .of(
                        ShownValues.byKeys(found),
                        keys -> bucketOf.apply(rows.size(), keys),
                        KeyAxis.of(cells.keys().get(along), measures.query(), widget),
                        along,
                        measures.having().isEmpty())
                .forEach((keys, values) -> {
                    body.add(cell(rows.size(), keys, values));
                    columnKeys.add(
                            keys.values().subList(rows.size(), keys.values().size()));
                });
        List<@Nullable BigDecimal> grandTotal =
                config.totals() ? ShownValues.ofTotal(visible, requireNonNull(total)) : null;
        AggregateCall call = visible.get(0).expression() instanceof AggregateCall single ? single : null;
        Field valueField = call == null ? null : call.field();
        return new PivotSnapshot(
                namesOf(rows),
                namesOf(columns),
                valueField == null ? null : valueField.name(),
                call == null ? null : call.function(),
                body,
                visible.get(0).currency(),
                headingsOf(rows),
                headingsOf(columns),
                columnKeys.stream().map(keys -> header(keys).labels()).toList(),
                columnKeys.stream().map(keys -> header(keys).raws()).toList(),
                found.truncated()
                        || totals.values().stream()
                                .anyMatch(request -> results.to(request).truncated()),
                visible.stream().map(measure -> MeasureInfo.of(measure, found)).toList(),
                config.heatmap(),
                totalsAt.apply(rowLevels()),
                totalsAt.apply(columnLevels()),
                totalsAt.apply(subtotalLevels()),
                grandTotal == null ? null : grandTotal.get(0),
                grandTotal == null ? null : byName(grandTotal));
    }

    private List<Level> rowLevels() {
        return IntStream.rangeClosed(1, rows.size())
                .mapToObj(count -> new Level(count, 0))
                .toList();
    }

    private List<Level> columnLevels() {
        return IntStream.rangeClosed(1, columns.size())
                .mapToObj(count -> new Level(0, count))
                .toList();
    }

    private List<Level> subtotalLevels() {
        return IntStream.range(1, columns.isEmpty() ? 0 : rows.size())
                .mapToObj(count -> new Level(count, columns.size()))
                .toList();
    }

    private AggregateRequest.Builder requestFor(Level level) {
        return measures.aggregate(Stream.concat(
                        rows.stream().limit(level.rows()), columns.stream().limit(level.columns()))
                .toList());
    }

    private PivotSnapshot.Cell cell(int rowKeys, Row keys, List<@Nullable BigDecimal> values) {
        Header row = header(keys.values().subList(0, rowKeys));
        Header column = header(keys.values().subList(rowKeys, keys.values().size()));
        return new PivotSnapshot.Cell(
                row.labels(), column.labels(), row.raws(), column.raws(), values.get(0), byName(values));
    }

    private Header header(List<@Nullable Object> keys) {
        return headers.computeIfAbsent(
                keys, first -> new Header(Keys.labels(keys, widget.timeZone()), Keys.raws(keys, widget.timeZone())));
    }

    private Map<String, @Nullable BigDecimal> byName(List<@Nullable BigDecimal> values) {
        // A pivot can have 50,000 of these, most often with one entry.
        if (visible.size() == 1) {
            return Collections.singletonMap(visible.get(0).name(), values.get(0));
        }
        Map<String, @Nullable BigDecimal> named = new LinkedHashMap<>();
        for (int i = 0; i < visible.size(); i++) {
            named.put(visible.get(i).name(), values.get(i));
        }
        return named;
    }

    private List<Heading> headingsOf(List<Dimension> keys) {
        return keys.stream().map(key -> Heading.of(key, widget)).toList();
    }

    private static List<String> namesOf(List<Dimension> keys) {
        return keys.stream().map(key -> key.field().name()).toList();
    }
}
