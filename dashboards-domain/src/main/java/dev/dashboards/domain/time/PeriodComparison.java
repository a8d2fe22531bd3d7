package dev.dashboards.domain.time;

import dev.dashboards.domain.api.Beta;

/**
 * Two windows that are compared.
 *
 * @param current the period, as far as the filters leave it
 */
@Beta
public record PeriodComparison(ComparisonKind kind, Period current, Period earlier) {}
