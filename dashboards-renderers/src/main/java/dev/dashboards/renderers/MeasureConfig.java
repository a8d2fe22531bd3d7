package dev.dashboards.renderers;

import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An aggregation and its field, as a config names them. */
record MeasureConfig(Aggregation aggregation, @Nullable FieldRef field) {

    static final ConfigSetting AGGREGATION = ConfigSetting.choice("aggregation", Aggregation.COUNT);

    static ConfigSetting fieldSetting(String member) {
        return ConfigSetting.field(member, ColumnType.NUMBER)
                .required()
                .when("aggregation", "Sum", "Avg", "Min", "Max");
    }

    /** Without an aggregation, a field is summed and no field means a count. */
    static MeasureConfig read(WidgetConfig config, Optional<Aggregation> named, String fieldMember) {
        Optional<FieldRef> field = config.field(fieldMember);
        Aggregation aggregation = named.orElse(field.isPresent() ? Aggregation.SUM : Aggregation.COUNT);
        return new MeasureConfig(
                aggregation, aggregation == Aggregation.COUNT ? null : field.orElseThrow(config.missing(fieldMember)));
    }

    static MeasureConfig read(WidgetConfig config) {
        return read(config, config.choice("aggregation", Aggregation.class), "field");
    }

    /** For a single figure, which may also be the earliest or latest time. */
    Measure on(WidgetQuery query) {
        return on(query, aggregation::accepts);
    }

    Measure numericOn(WidgetQuery query) {
        return on(query, type -> type == ColumnType.NUMBER);
    }

    private Measure on(WidgetQuery query, Predicate<ColumnType> suits) {
        if (field == null) {
            return Measure.COUNT;
        }
        Field found = query.field(field);
        if (!suits.test(found.type())) {
            throw field.invalid("is a " + found.type().wireName() + " column, and " + WireNames.of(aggregation)
                    + " needs a number");
        }
        return new Measure(aggregation, found);
    }
}
