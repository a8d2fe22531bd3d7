package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.domain.query.AggregateFunction;
import java.util.Locale;

/** A mergeable aggregate of one of the copy's columns, which a rollup has a column for. */
public record StoredAggregate(AggregateFunction function, String column) implements Comparable<StoredAggregate> {
    /** How many rows a group has. Every rollup has it. */
    public static final StoredAggregate COUNT = new StoredAggregate(AggregateFunction.COUNT, "rows");

    /** The rollup's column. */
    public String name() {
        return function.name().toLowerCase(Locale.ROOT) + "_" + column;
    }

    /** Whether removing a row cannot be undone by subtracting it. */
    boolean isExtreme() {
        return function == AggregateFunction.MIN || function == AggregateFunction.MAX;
    }

    /** Its value for a group of just one row. */
    String ofOneRowSql() {
        if (function == AggregateFunction.COUNT || function == AggregateFunction.COUNT_VALUES) {
            return "cast(" + (function == AggregateFunction.COUNT ? "1" : column + " is not null") + " as bigint)";
        }
        return column;
    }

    /** Its value for several groups together. */
    String mergedSql() {
        String merged = function.mergedBy().orElseThrow().name() + "(" + name() + ")";
        return isExtreme() || function == AggregateFunction.SUM ? merged : "cast(" + merged + " as bigint)";
    }

    @Override
    public int compareTo(StoredAggregate other) {
        return name().compareTo(other.name());
    }
}
