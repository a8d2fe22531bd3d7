package dev.dashboards.renderers;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.ValueOrder;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One figure for each combination of row and column keys that has rows. */
final class PivotRenderer implements BuiltIn<PivotRenderer.Config> {

    record Config(List<FieldRef> rowFields, List<FieldRef> columnFields, MeasureConfig measure) {}

    private record Header(List<String> labels, List<@Nullable Object> raws) {
        static Header of(List<@Nullable Object> keys, ZoneId zone) {
            return new Header(Keys.labels(keys, zone), Keys.raws(keys, zone));
        }
    }

    @Override
    public String kind() {
        return "Pivot";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                6,
                4,
                ConfigSetting.query(),
                ConfigSetting.fields("rowFields").required(),
                ConfigSetting.fields("columnFields"),
                MeasureConfig.AGGREGATION,
                MeasureConfig.fieldSetting("valueField"));
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("valueAggregation");
    }

    @Override
    public Config configure(WidgetConfig config) {
        List<FieldRef> rows = config.fields("rowFields");
        List<FieldRef> columns = config.fields("columnFields");
        if (rows.isEmpty() && columns.isEmpty()) {
            throw config.invalid("rowFields", "must name a field, unless columnFields does");
        }
        Optional<Aggregation> aggregation = config.choice("aggregation", Aggregation.class)
                .or(() -> config.choice("valueAggregation", Aggregation.class));
        return new Config(rows, columns, MeasureConfig.read(config, aggregation, "valueField"));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        WidgetQuery query = widget.query();
        List<Field> rows = config.rowFields().stream().map(query::plainField).toList();
        List<Field> columns =
                config.columnFields().stream().map(query::plainField).toList();
        Measure measure = config.measure().numericOn(query);
        List<GroupKey> keys =
                Stream.concat(rows.stream(), columns.stream()).map(GroupKey::of).toList();
        ZoneId zone = widget.timeZone();

        return Rendering.of(query.groupBy(keys).measure(measure), groups -> {
            List<PivotSnapshot.Cell> cells = new ArrayList<>();
            // Cells share their keys' lists, of which there are far fewer.
            Map<List<@Nullable Object>, Header> rowKeys = new HashMap<>();
            Map<List<@Nullable Object>, Header> columnKeys = new TreeMap<>(ValueOrder::compareAll);
            for (Groups.Group group : groups.all()) {
                List<@Nullable Object> values = group.keys().values();
                Header row = rowKeys.computeIfAbsent(values.subList(0, rows.size()), key -> Header.of(key, zone));
                Header column = columnKeys.computeIfAbsent(
                        values.subList(rows.size(), keys.size()), key -> Header.of(key, zone));
                cells.add(new PivotSnapshot.Cell(
                        row.labels(), column.labels(), row.raws(), column.raws(), group.value()));
            }
            return new PivotSnapshot(
                    rows.stream().map(Field::name).toList(),
                    columns.stream().map(Field::name).toList(),
                    measure.fieldName(),
                    measure.aggregation(),
                    cells,
                    measure.currency(),
                    Heading.of(rows, widget),
                    Heading.of(columns, widget),
                    columnKeys.values().stream().map(Header::labels).toList(),
                    columnKeys.values().stream().map(Header::raws).toList(),
                    groups.truncated());
        });
    }
}
