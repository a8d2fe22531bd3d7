package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Matches filters with a query's columns. A value that does not parse throws {@link InvalidInputException}. */
public final class Conditions {

    private Conditions() {}

    /** For a caller's filter: empty if its field is unknown or not filterable, or its operator does not fit. */
    public static Optional<List<Condition>> requested(Filter filter, Query query, ZoneId zone) {
        return query.column(filter.fieldName())
                .filter(Column::filterable)
                .flatMap(column -> filter.operator()
                        .filter(operator -> operator.fits(column.type()))
                        .map(operator -> bind(filter, column.field(), operator, zone)));
    }

    /**
     * For a lock: empty if the query cannot apply it. Its times are read in UTC, because in the request's zone a viewer
     * could shift them by choosing another.
     */
    public static Optional<List<Condition>> locked(Filter filter, Query query) {
        try {
            return requested(filter, query, ZoneOffset.UTC);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** For the host's own filter, which may use any column and must fit. */
    public static List<Condition> declared(Filter filter, Query query, ZoneId zone) {
        Column column = query.column(filter.fieldName())
                .orElseThrow(() -> invalid(filter, "'" + filter.fieldName() + "' is not a column of " + query.name()));
        Operator operator = filter.operator()
                .filter(known -> known.fits(column.type()))
                .orElseThrow(() -> invalid(
                        filter, "has no operator that fits a " + column.type().wireName() + " column"));
        return bind(filter, column.field(), operator, zone);
    }

    /** For a widget's own filters. One that a caller's request could not apply makes the config invalid. */
    public static List<Condition> configured(List<Filter> filters, Query query, ZoneId zone, String member) {
        List<Condition> conditions = new ArrayList<>();
        for (Filter filter : filters) {
            try {
                if (query.column(filter.fieldName())
                        .filter(column -> !column.filterable())
                        .isPresent()) {
                    throw invalid(filter, "'" + filter.fieldName() + "' is not filterable");
                }
                conditions.addAll(declared(filter, query, zone));
            } catch (InvalidInputException e) {
                throw WidgetException.invalidConfig(
                        member + "." + filter.key(), e.faults().get(0).message());
            }
        }
        return conditions;
    }

    /** For a test on a group's figure. One that does not suit a number makes the config invalid. */
    static List<Condition> onFigure(Filter filter, String member) {
        Operator operator = filter.operator()
                .filter(known -> known.fits(ColumnType.NUMBER))
                .orElseThrow(() -> WidgetException.invalidConfig(member, "has no operator that fits a number"));
        try {
            return bind(filter, new Field(filter.fieldName(), ColumnType.NUMBER, null), operator, ZoneOffset.UTC);
        } catch (InvalidInputException e) {
            throw WidgetException.invalidConfig(member, e.faults().get(0).message());
        }
    }

    /** The rows of {@code from <= t < to}. */
    public static List<Condition> within(Field time, Instant from, Instant to, ZoneId zone) {
        return List.of(
                Condition.of(time, Operator.GTE, FilterValues.bound(from, time, Operator.GTE, zone)),
                Condition.of(time, Operator.LT, FilterValues.bound(to, time, Operator.LT, zone)));
    }

    private static List<Condition> bind(Filter filter, Field field, Operator operator, ZoneId zone) {
        BiFunction<String, Operator, Object> parse = (text, as) -> FilterValues.parse(text, field, as, zone)
                .orElseThrow(() -> invalid(filter, FilterValues.expected(field.type())));
        if (filter.isNotIn()) {
            return list(filter).stream()
                    .map(text -> Condition.of(field, operator, parse.apply(text, operator)))
                    .toList();
        }
        return switch (operator) {
            case IS_NULL, IS_NOT_NULL -> {
                String text = single(filter);
                boolean holds = text.isEmpty()
                        || FilterValues.truth(text).orElseThrow(() -> invalid(filter, "must be true or false"));
                yield List.of(Condition.of(
                        field, holds == (operator == Operator.IS_NULL) ? Operator.IS_NULL : Operator.IS_NOT_NULL));
            }
            case IN ->
                List.of(new Condition(
                        field,
                        operator,
                        list(filter).stream()
                                .map(text -> parse.apply(text, operator))
                                .toList()));
            case BETWEEN -> {
                List<String> ends = list(filter);
                if (ends.size() != 2) {
                    throw invalid(filter, "must be two values, as in low,high");
                }
                yield List.of(
                        Condition.of(field, Operator.GTE, parse.apply(ends.get(0), Operator.GTE)),
                        Condition.of(field, Operator.LTE, parse.apply(ends.get(1), Operator.LTE)));
            }
            case EQ, NE, GT, GTE, LT, LTE, CONTAINS, STARTS_WITH, ENDS_WITH ->
                List.of(Condition.of(field, operator, parse.apply(single(filter), operator)));
        };
    }

    private static String single(Filter filter) {
        if (filter.values().size() != 1) {
            throw invalid(filter, "must be one value; the operators for a list are in and notIn");
        }
        return filter.values().get(0);
    }

    private static List<String> list(Filter filter) {
        if (filter.isList()) {
            return filter.values();
        }
        String text = single(filter);
        return Json.parse(text)
                .filter(List.class::isInstance)
                .map(array -> Filter.fromJson(filter.key(), array)
                        .orElseThrow(() -> invalid(filter, "must list strings, numbers or booleans"))
                        .values())
                .orElseGet(() ->
                        Arrays.stream(text.split(",", -1)).map(String::strip).toList());
    }

    private static InvalidInputException invalid(Filter filter, String why) {
        return new InvalidInputException(filter.key(), why);
    }
}
