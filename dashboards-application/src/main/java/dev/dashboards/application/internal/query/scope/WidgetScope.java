package dev.dashboards.application.internal.query.scope;

import dev.dashboards.application.render.WidgetPeriod;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.ControlInput;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.time.PeriodExpression;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a widget's own config says about its rows. It can only narrow what the tenant, row filters and locks allow.
 *
 * @param ignoredFields the fields whose request filters it leaves out
 * @param ownInput if it is a control, the filters that it sets and so leaves out too
 * @param figure what narrows a table to the rows behind one figure
 */
public record WidgetScope(
        List<Filter> filters,
        @Nullable WidgetPeriod period,
        @Nullable String timeField,
        boolean ignoresAllFilters,
        List<String> ignoredFields,
        ControlInput.@Nullable Filters ownInput,
        List<Condition> figure) {
    public static final WidgetScope NONE = new WidgetScope(List.of(), null, null, false, List.of(), null, List.of());

    /** The members that it is read from. */
    public static final List<String> MEMBERS = List.of("filters", "period", "timeField", "ignoreFilters");

    /** Reads only the given members, since a plugin may have others for its own. */
    public static WidgetScope read(WidgetConfig config, Set<String> members, Instant now, ZoneId zone) {
        List<String> ignored = members.contains("ignoreFilters") ? config.texts("ignoreFilters") : List.of();
        Function<String, Optional<String>> text = member ->
                members.contains(member) ? config.text(member).filter(value -> !value.isEmpty()) : Optional.empty();
        return new WidgetScope(
                members.contains("filters") ? config.filters("filters") : List.of(),
                text.apply("period")
                        .map(token -> PeriodExpression.parse(token)
                                .orElseThrow(() -> config.invalid(
                                        "period", PeriodExpression.NOT_A_PERIOD + ", not '" + token + "'")))
                        .map(period -> new WidgetPeriod(
                                period, period.resolve(now, zone).orElse(null)))
                        .orElse(null),
                text.apply("timeField").orElse(null),
                ignored.equals(List.of("true")),
                ignored,
                null,
                List.of());
    }

    public WidgetScope asControl(ControlInput.Filters input) {
        return new WidgetScope(filters, period, timeField, ignoresAllFilters, ignoredFields, input, figure);
    }

    public WidgetScope behind(FigureRows rows) {
        return new WidgetScope(
                filters, period, timeField, ignoresAllFilters, ignoredFields, ownInput, rows.conditions());
    }

    boolean ignores(Filter filter) {
        return ignoresAllFilters
                || (ownInput != null && ownInput.isChoice(filter))
                || ignoredFields.stream().anyMatch(filter.fieldName()::equalsIgnoreCase);
    }

    /** The field that the period narrows in a query. */
    public Optional<Field> timeFieldOf(Query query) {
        if (timeField == null) {
            if (period != null && period.bounds() != null && query.timeColumn().isEmpty()) {
                throw WidgetException.invalidConfig(
                        "period", "needs a timeField, since " + query.name() + " has no time column");
            }
            return query.timeColumn().map(Column::field);
        }
        var ref = new FieldRef("timeField", timeField);
        Column column = query.column(timeField).orElseThrow(() -> ref.invalid("is not a column of " + query.name()));
        if (!column.type().isTemporal()) {
            throw ref.invalid("is not a date or timestamp column");
        }
        if (!column.filterable() && !query.timeColumn().equals(Optional.of(column))) {
            throw ref.invalid("is not filterable");
        }
        return Optional.of(column.field());
    }
}
