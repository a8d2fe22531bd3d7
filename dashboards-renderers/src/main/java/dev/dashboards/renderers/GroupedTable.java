package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.render.ExportPage;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are groups. The source cuts out the page, unless a measure is a sequence: that needs all groups,
 * which are then ordered by what they show.
 */
final class GroupedTable {
    /** Bounds the memory of one page of an export. */
    private static final int VALUES_PER_EXPORT_PAGE = 200_000;

    /** The index is among the keys, the visible measures, and then the hidden ones that only order the rows. */
    private record ColumnOrder(int index, boolean descending) {}

    private record Page(List<Row> rows, long groupCount, boolean hasMore, AggregateResult result) {}

    private final TableRenderer.Config config;
    private final WidgetContext widget;
    private final WidgetMeasures measures;
    private final List<WidgetMeasure> visible;
    /** As the config has them, whatever the request's time bucket. Columns keep their names by these. */
    private final List<Dimension> declaredKeys;

    private final List<Dimension> keys;
    private final List<Heading> keyHeadings = new ArrayList<>();
    private final List<WidgetMeasure> read;
    private final List<ColumnOrder> order = new ArrayList<>();
    private final boolean isSequential;

    GroupedTable(TableRenderer.Config config, WidgetMeasures measures, WidgetContext widget) {
        this.config = config;
        this.widget = widget;
        this.measures = measures;
        this.visible = measures.visible();
        this.read = new ArrayList<>(visible);
        this.declaredKeys = config.groupBy().stream()
                .map(measures.query().withRequestedBucket(null)::key)
                .distinct()
                .toList();
        this.keys =
                declaredKeys.stream().map(measures.query()::atRequestedBucket).toList();
        this.isSequential = !keys.isEmpty() && ShownValues.any(visible, Show::isSequential);
        declaredKeys.forEach(this::addKeyHeading);
        for (WidgetMeasure measure : visible) {
            if (keyNamed(measure.name()).isPresent()) {
                throw measure.spec().config().invalid("name", "'" + measure.name() + "' is the name of a key too");
            }
        }
        config.orderFor(widget).forEach(sort -> order.add(new ColumnOrder(indexOf(sort.name()), sort.descending())));
    }

    Rendering rendering() {
        List<Heading> described = headings(AggregateResult.of(List.of(), false));
        List<CellRule> rules = CellRule.readAll(config.members(), described);
        config.links().forEach(link -> link.check(described, described.size()));
        return page((long) widget.page() * config.pageSize(), config.pageSize(), true, page -> snapshot(page, rules))
                .exportingPages(this::exportPage)
                .showing(measures.figuresBy(keys));
    }

    private TableSnapshot snapshot(Page page, List<CellRule> rules) {
        List<Heading> columns = headings(page.result());
        Row totals = config.totals()
                ? rowOf(
                        new Row(Collections.nCopies(keys.size(), null)),
                        ShownValues.ofTotal(
                                visible, requireNonNull(page.result().total())))
                : null;
        return new TableSnapshot(
                columns,
                page.rows().stream().map(row -> Heading.byName(columns, row)).toList(),
                page.groupCount(),
                widget.page(),
                config.pageSize(),
                order.stream()
                        .takeWhile(by -> by.index() < columns.size())
                        .map(by -> new SortSpec(columns.get(by.index()).name(), by.descending()).spelled())
                        .toList(),
                totals == null ? null : Heading.byName(columns, totals),
                rules,
                LinkTemplate.resolve(config.links(), columns, columns.size(), page.rows()));
    }

    private Rendering exportPage(int index) {
        int size = isSequential
                ? AggregateRequest.MAX_GROUPS
                : Math.min(AggregateRequest.MAX_GROUPS, VALUES_PER_EXPORT_PAGE / (keys.size() + read.size()));
        List<String> headings = Stream.concat(
                        IntStream.range(0, keys.size())
                                .mapToObj(i -> keys.get(i).field().name()
                                        + keyHeadings
                                                .get(i)
                                                .name()
                                                .substring(WireNames.lowerFirst(keys.get(i)
                                                                .field()
                                                                .name())
                                                        .length())),
                        visible.stream().map(WidgetMeasure::name))
                .toList();
        return page(
                (long) index * size,
                size,
                false,
                page -> new ExportPage(
                        Heading.exportedAs(headings(page.result()), headings),
                        page.rows().stream().map(this::exported).toList(),
                        page.hasMore()));
    }

    private Row exported(Row row) {
        List<@Nullable Object> cells = new ArrayList<>(row.values().subList(0, keys.size()));
        for (int i = 0; i < visible.size(); i++) {
            cells.add(MeasureInfo.cell(
                    (BigDecimal) row.get(keys.size() + i), visible.get(i).valueKind()));
        }
        return new Row(cells);
    }

    private Rendering page(long offset, int size, boolean isForSnapshot, Function<Page, ?> shape) {
        boolean cutsHere = isSequential || keys.isEmpty();
        AggregateRequest.Builder builder = measures.aggregate(keys)
                .having(measures.having())
                .withTotal((isForSnapshot && config.totals()) || ShownValues.any(visible, Show.SHARE_OF_TOTAL::equals));
        if (isSequential) {
            read.subList(visible.size(), read.size()).forEach(hidden -> builder.measure(hidden.expression()));
        }
        if (!cutsHere) {
            builder.orderBy(order.stream().map(this::asGroupOrder).toList())
                    .offset(offset)
                    .limit(size)
                    .withGroupCount(isForSnapshot);
        }
        AggregateRequest request = builder.build();
        // A bucket is a value of the first key.
        AggregateRequest buckets = keys.size() > 1 && ShownValues.any(visible, Show.SHARE_OF_BUCKET::equals)
                ? measures.aggregate(keys.subList(0, 1)).build()
                : request;
        return Rendering.of(request, buckets, (result, byBucket) -> {
            List<Row> rows = rowsOf(result, byBucket);
            return shape.apply(
                    cutsHere
                            ? new Page(
                                    rows.stream().skip(offset).limit(size).toList(),
                                    rows.size(),
                                    rows.size() > offset + size,
                                    result)
                            : new Page(rows, requireNonNullElse(result.groupCount(), 0L), result.truncated(), result));
        });
    }

    private List<Row> rowsOf(AggregateResult result, AggregateResult byBucket) {
        if (keys.isEmpty()) {
            return List.of(rowOf(Row.of(), ShownValues.ofTotal(visible, result.values())));
        }
        ShownValues.requireWhole(result, visible);
        Map<Row, List<@Nullable BigDecimal>> buckets = ShownValues.byKeys(byBucket);
        int along = ShownValues.sequenceKey(keys);
        List<Row> rows = new ArrayList<>();
        new ShownValues(visible, result.total())
                .of(
                        ShownValues.byKeys(result),
                        group -> buckets.get(Row.of(group.get(0))),
                        KeyAxis.of(keys.get(along), measures.query(), widget),
                        along,
                        measures.having().isEmpty())
                .forEach((group, values) -> rows.add(rowOf(group, values)));
        if (isSequential) {
            order.stream()
                    .<Comparator<Row>>map(
                            by -> (a, b) -> ValueOrder.compare(a.get(by.index()), b.get(by.index()), by.descending()))
                    .reduce(Comparator::thenComparing)
                    .ifPresent(rows::sort);
        }
        return rows;
    }

    private GroupOrder asGroupOrder(ColumnOrder by) {
        return by.index() < keys.size()
                ? new GroupOrder.ByKey(by.index(), by.descending())
                : new GroupOrder.ByMeasure(read.get(by.index() - keys.size()).expression(), by.descending());
    }

    /** Only the config may order by a hidden measure, or a viewer could learn of it. */
    private int indexOf(String name) {
        return keyNamed(name).orElseGet(() -> {
            WidgetMeasure measure = measures.named(name)
                    .filter(found -> !found.spec().hidden() || widget.sort().isEmpty())
                    .orElseThrow(
                            () -> new FieldRef("sort", name).invalid("is neither a key nor a measure of the table"));
            if (!read.contains(measure)) {
                read.add(measure);
            }
            return keys.size() + read.indexOf(measure);
        });
    }

    private OptionalInt keyNamed(String name) {
        return IntStream.range(0, keyHeadings.size())
                .filter(i -> {
                    Heading.Grouping grouping = Heading.Grouping.of(declaredKeys.get(i));
                    return keyHeadings.get(i).name().equalsIgnoreCase(name)
                            || (grouping != null && name.equalsIgnoreCase(grouping.field() + ":" + grouping.suffix()));
                })
                .findFirst();
    }

    /** A second key on one field keeps its suffix, as in {@code orderDateMonth}. */
    private void addKeyHeading(Dimension key) {
        Heading heading = Heading.of(measures.query().atRequestedBucket(key), widget);
        Heading.Grouping grouping = Heading.Grouping.of(key);
        keyHeadings.add(
                keyNamed(heading.name()).isEmpty()
                        ? heading
                        : heading.named(heading.name() + (grouping == null ? "Value" : grouping.suffix())));
    }

    private List<Heading> headings(AggregateResult result) {
        return Stream.concat(
                        keyHeadings.stream(),
                        visible.stream().map(measure -> Heading.of(MeasureInfo.of(measure, result))))
                .toList();
    }

    private static Row rowOf(Row keys, List<@Nullable BigDecimal> values) {
        List<@Nullable Object> cells = new ArrayList<>(keys.values());
        cells.addAll(values);
        return new Row(cells);
    }
}
