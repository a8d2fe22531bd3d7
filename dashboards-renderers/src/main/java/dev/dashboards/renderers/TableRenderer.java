package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page of rows or of groups, and how many there are in all. */
final class TableRenderer implements BuiltIn<TableRenderer.Config> {
    private static final int DEFAULT_PAGE_SIZE = 10;
    private static final int MAX_PAGE_SIZE = 1_000;

    /** Its measures are null if a row of the table is a row of the query. */
    record Config(
            WidgetConfig members,
            List<FieldRef> visibleColumns,
            int pageSize,
            List<String> sort,
            List<FieldRef> groupBy,
            @Nullable MeasuresConfig measures,
            boolean totals,
            List<LinkTemplate> links) {
        /** The viewer's order replaces the config's. */
        List<SortSpec> orderFor(WidgetContext widget) {
            return SortSpec.parse(widget.sort().isEmpty() ? sort : widget.sort());
        }
    }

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
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of(
                "groupBy",
                "totals",
                "links",
                "rules.column",
                "rules.type",
                "rules.operator",
                "rules.value",
                "rules.color");
    }

    @Override
    public Config configure(WidgetConfig config) {
        List<FieldRef> groupBy = config.fields("groupBy");
        boolean isGrouped = !groupBy.isEmpty() || MeasureSettings.areListedIn(config);
        if (groupBy.isEmpty() && !config.filters("having").isEmpty()) {
            throw config.invalid("having", "drops groups, so it needs groupBy");
        }
        return new Config(
                config,
                config.fields("visibleColumns"),
                Math.min(config.integer("pageSize", 1).orElse(DEFAULT_PAGE_SIZE), MAX_PAGE_SIZE),
                config.texts("sort"),
                groupBy,
                isGrouped ? MeasuresConfig.read(config) : null,
                config.flag("totals").orElse(false),
                LinkTemplate.readAll(config));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        return config.measures() == null
                ? renderRows(config, widget)
                : new GroupedTable(config, widget.measures(config.measures()), widget).rendering();
    }

    private static Rendering renderRows(Config config, WidgetContext widget) {
        WidgetQuery query = widget.query();
        List<Field> fields = config.visibleColumns().isEmpty()
                ? query.fields().stream()
                        .filter(field -> field.type() != ColumnType.GEOGRAPHY)
                        .toList()
                : config.visibleColumns().stream()
                        .map(query::plainField)
                        .distinct()
                        .toList();
        List<Field> read = Stream.concat(
                        fields.stream(),
                        config.links().stream()
                                .flatMap(LinkTemplate::references)
                                .map(query::plainField))
                .distinct()
                .toList();
        List<Sort> order = config.orderFor(widget).stream()
                .map(sort -> new Sort(query.plainField(new FieldRef("sort", sort.name())), sort.descending()))
                .distinct()
                .toList();
        List<Heading> headings = Heading.of(read, widget);
        List<Heading> columns = headings.subList(0, fields.size());
        List<CellRule> rules = CellRule.readAll(config.members(), columns);
        config.links().forEach(link -> link.check(headings, columns.size()));
        return Rendering.of(
                        query.rows(read).orderedBy(order).page(widget.page(), config.pageSize()),
                        query.groupBy().count(),
                        (rows, count) -> new TableSnapshot(
                                columns,
                                rows.all().stream()
                                        .map(row -> Heading.byName(columns, row))
                                        .toList(),
                                requireNonNull(count.total()).longValueExact(),
                                widget.page(),
                                config.pageSize(),
                                order.stream()
                                        .takeWhile(sort -> fields.contains(sort.field()))
                                        .map(sort -> new SortSpec(
                                                        WireNames.lowerFirst(
                                                                sort.field().name()),
                                                        sort.descending())
                                                .spelled())
                                        .toList(),
                                null,
                                rules,
                                LinkTemplate.resolve(config.links(), headings, columns.size(), rows.all())))
                .exporting(query.rows(fields).orderedBy(order).page(widget.page(), config.pageSize()));
    }
}
