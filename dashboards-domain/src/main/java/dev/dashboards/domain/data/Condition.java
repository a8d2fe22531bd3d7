package dev.dashboards.domain.data;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import java.util.List;

/**
 * A test that rows must pass.
 *
 * @param values of the Java type that the field's {@link ColumnType} names: none for a null test, two for
 *     {@link Operator#BETWEEN}, any number for {@link Operator#IN}, else one
 */
public record Condition(Field field, Operator operator, List<Object> values) {

    public Condition {
        values = List.copyOf(values);
    }

    public static Condition of(Field field, Operator operator, Object... values) {
        return new Condition(field, operator, List.of(values));
    }
}
