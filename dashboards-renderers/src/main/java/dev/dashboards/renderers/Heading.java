package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a field, a key or a measure to the page.
 *
 * @param name the member under which rows hold its value
 * @param label the host's message for the key, or else the field's name in words
 * @param grouping null unless its values are buckets, parts or bins of a field
 * @param measure null unless its values are a measure's
 */
record Heading(
        String name,
        String labelLocalizationKey,
        String label,
        String type,
        @Nullable String currencyCode,
        @Nullable Grouping grouping,
        @Nullable MeasureInfo measure) {
    /** How a field's values became keys. Exactly one of the last three is not null. */
    record Grouping(
            String field,
            String fieldType,
            @Nullable TimeBucket timeBucket,
            @Nullable DatePart datePart,
            @Nullable BigDecimal binWidth) {
        static @Nullable Grouping of(Dimension key) {
            return key.equals(GroupKey.of(key.field()))
                    ? null
                    : new Grouping(
                            key.field().name(),
                            key.field().type().wireName(),
                            key instanceof GroupKey time ? time.bucket() : null,
                            key instanceof DatePartKey part ? part.part() : null,
                            key instanceof BinKey bins ? bins.width() : null);
        }

        /** What follows the colon in a config. */
        String suffix() {
            return binWidth != null
                    ? binWidth.toPlainString()
                    : WireNames.of(timeBucket != null ? timeBucket : requireNonNull(datePart));
        }
    }

    static Heading of(MeasureInfo measure) {
        return new Heading(
                WireNames.lowerFirst(measure.name()),
                measure.label(),
                measure.label(),
                ColumnType.NUMBER.wireName(),
                measure.currency(),
                null,
                measure);
    }

    static Heading of(Dimension key, WidgetContext widget) {
        Field field = key.field();
        return new Heading(
                WireNames.lowerFirst(field.name()),
                field.labelKey(),
                field.label(widget::message),
                key.type().wireName(),
                field.currency(),
                Grouping.of(key),
                null);
    }

    /** The first headings as the columns of an export, one for each name. */
    static List<SheetColumn> exportedAs(List<Heading> headings, List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> headings.get(i).exportedAs(names.get(i)))
                .toList();
    }

    /** The column that a config names, ignoring case. */
    static Heading find(List<Heading> columns, FieldRef ref) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(ref.name()))
                .findFirst()
                .orElseThrow(() -> ref.invalid("is not one of the table's columns"));
    }

    /** The column of an export that holds its values. */
    SheetColumn exportedAs(String heading) {
        return measure != null
                ? SheetColumn.ofMeasure(heading, measure.valueKind(), measure.currency(), measure.format())
                : SheetColumn.of(new Field(heading, ColumnType.valueOf(type.toUpperCase(Locale.ROOT)), currencyCode));
    }

    Heading named(String other) {
        return new Heading(other, labelLocalizationKey, label, type, currencyCode, grouping, measure);
    }

    static Heading of(Field field, WidgetContext widget) {
        return of(GroupKey.of(field), widget);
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
