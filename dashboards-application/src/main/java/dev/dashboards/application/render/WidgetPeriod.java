package dev.dashboards.application.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodExpression;
import org.jspecify.annotations.Nullable;

/**
 * A period that a widget has of its own, in place of the request's.
 *
 * @param bounds null for all time
 */
@Beta
public record WidgetPeriod(
        PeriodExpression expression, @Nullable Period bounds) {}
