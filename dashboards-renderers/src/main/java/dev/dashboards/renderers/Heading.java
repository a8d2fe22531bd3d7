package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.text.WireNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes a field to the page.
 *
 * @param name the member under which rows hold its value
 * @param label the host's message for the key, or else the field's name in words
 */
record Heading(
        String name,
        String labelLocalizationKey,
        String label,
        String type,
        @Nullable String currencyCode) {

    static Heading of(Field field, WidgetContext widget) {
        return new Heading(
                WireNames.lowerFirst(field.name()),
                field.labelKey(),
                field.label(widget::message),
                field.type().wireName(),
                field.currency());
    }

    static List<Heading> of(List<Field> fields, WidgetContext widget) {
        return fields.stream().map(field -> of(field, widget)).toList();
    }

    /** The row's values by the headings' names. The row may hold further values after those. */
    static Map<String, @Nullable Object> byName(List<Heading> headings, Row row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            values.put(headings.get(i).name(), row.get(i));
        }
        return values;
    }
}
