package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Messages;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A column as it is offered to users.
 *
 * @param operators those that a filter on it can use; none if it is not filterable
 */
public record FieldEntry(Field field, String label, List<Operator> operators) {

    static FieldEntry of(Column column, Messages messages, Locale locale) {
        return new FieldEntry(
                column.field(),
                column.field().label(key -> messages.find(key, locale)),
                Arrays.stream(Operator.values())
                        .filter(operator -> column.filterable() && operator.fits(column.type()))
                        .toList());
    }
}
