package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page of rows, and how many there are in all. */
final class TableRenderer implements BuiltIn<TableRenderer.Config> {

    private static final int DEFAULT_PAGE_SIZE = 10;
    private static final int MAX_PAGE_SIZE = 1_000;

    record Config(List<FieldRef> visibleColumns, int pageSize, List<String> sort) {}

    /** Its {@code sort} names no column that is not shown. */
    record Snapshot(
            List<Heading> columns,
            List<Map<String, @Nullable Object>> rows,
            long totalRowCount,
            int page,
            int pageSize,
            List<String> sort) {}

    @Override
    public String kind() {
        return "Table";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                6,
                5,
                ConfigSetting.query(),
                ConfigSetting.fields("visibleColumns"),
                ConfigSetting.sort("sort"),
                ConfigSetting.number("pageSize").byDefault(DEFAULT_PAGE_SIZE));
    }

    @Override
    public Config configure(WidgetConfig config) {
        int pageSize = config.integer("pageSize", 1).orElse(DEFAULT_PAGE_SIZE);
        return new Config(config.fields("visibleColumns"), Math.min(pageSize, MAX_PAGE_SIZE), config.texts("sort"));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        WidgetQuery query = widget.query();
        List<Field> fields = config.visibleColumns().isEmpty()
                ? query.fields().stream()
                        .filter(field -> field.type() != ColumnType.GEOGRAPHY)
                        .toList()
                : config.visibleColumns().stream()
                        .map(query::plainField)
                        .distinct()
                        .toList();
        List<Sort> order = orderOf(widget.sort().isEmpty() ? config.sort() : widget.sort(), query);
        RowsRequest page = query.rows(fields).orderedBy(order).page(widget.page(), config.pageSize());
        List<Heading> headings = Heading.of(fields, widget);

        return Rendering.of(
                        page,
                        query.groupBy().count(),
                        (rows, count) -> new Snapshot(
                                headings,
                                rows.all().stream()
                                        .map(row -> Heading.byName(headings, row))
                                        .toList(),
                                requireNonNull(count.total()).longValueExact(),
                                widget.page(),
                                config.pageSize(),
                                order.stream()
                                        .takeWhile(sort -> fields.contains(sort.field()))
                                        .map(TableRenderer::spell)
                                        .toList()))
                .exporting(page);
    }

    private static List<Sort> orderOf(List<String> spelled, WidgetQuery query) {
        return spelled.stream()
                .flatMap(keys -> Arrays.stream(keys.split(",", -1)))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .map(key -> {
                    boolean descending = key.startsWith("-");
                    return new Sort(
                            query.plainField(new FieldRef("sort", key.substring(descending ? 1 : 0))), descending);
                })
                .distinct()
                .toList();
    }

    private static String spell(Sort sort) {
        return (sort.descending() ? "-" : "")
                + WireNames.lowerFirst(sort.field().name());
    }
}
