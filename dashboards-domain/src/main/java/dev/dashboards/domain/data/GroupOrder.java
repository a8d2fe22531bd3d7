package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;

/** One key of the order of groups. Null comes last in both directions. */
@Beta
public sealed interface GroupOrder {
    /** Whether the largest comes first. */
    boolean descending();

    /** By one of the request's keys, counted from 0. Text is ordered by code point. */
    record ByKey(int index, @Override boolean descending) implements GroupOrder {}

    /** By a figure, which need not be one of the request's measures. */
    record ByMeasure(MeasureExpression measure, @Override boolean descending) implements GroupOrder {}
}
