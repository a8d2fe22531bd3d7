package dev.dashboards.domain.data;

import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.text.WireNames;
import org.jspecify.annotations.Nullable;

/**
 * The figure that is computed for each group.
 *
 * @param field null exactly for a count, which counts rows
 */
public record Measure(Aggregation aggregation, @Nullable Field field) {

    public static final Measure COUNT = new Measure(Aggregation.COUNT, null);

    public Measure {
        if (field == null ? aggregation != Aggregation.COUNT : !aggregation.accepts(field.type())) {
            throw new IllegalArgumentException(aggregation + " cannot aggregate " + field);
        }
        field = aggregation == Aggregation.COUNT ? null : field;
    }

    public @Nullable String fieldName() {
        return field == null ? null : field.name();
    }

    public @Nullable String currency() {
        return field == null ? null : field.currency();
    }

    public ValueKind valueKind() {
        if (field == null) {
            return ValueKind.COUNT;
        }
        if (field.type().isTemporal()) {
            return ValueKind.DATE;
        }
        return field.currency() == null ? ValueKind.NUMBER : ValueKind.CURRENCY;
    }

    /** A column heading, such as {@code Sum of Amount}. */
    public static String heading(Aggregation aggregation, @Nullable String fieldName) {
        return WireNames.of(aggregation) + (fieldName == null ? "" : " of " + fieldName);
    }
}
