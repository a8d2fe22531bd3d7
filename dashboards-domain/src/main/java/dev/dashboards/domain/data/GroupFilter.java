package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;

/**
 * A test that a group's figure must pass, like SQL's {@code having}.
 *
 * @param test a condition on a number. Its field only names the figure.
 */
@Beta
public record GroupFilter(MeasureExpression measure, Condition test) {}
