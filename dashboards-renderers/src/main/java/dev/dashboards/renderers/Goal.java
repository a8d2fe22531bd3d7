package dev.dashboards.renderers;

import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.render.WidgetConfig;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A figure to reach.
 *
 * @param ratio the figure as a fraction of the goal; null if there is no figure, or the goal is zero
 */
record Goal(BigDecimal value, @Nullable BigDecimal ratio) {
    private static final int MAX_DIGITS = 40;

    static @Nullable BigDecimal read(WidgetConfig config) {
        BigDecimal goal = config.number("goal").orElse(null);
        if (goal != null && (goal.precision() > MAX_DIGITS || Math.abs((long) goal.scale()) > MAX_DIGITS)) {
            throw config.invalid("goal", "must have at most " + MAX_DIGITS + " digits");
        }
        return goal;
    }

    static Goal of(BigDecimal goal, @Nullable BigDecimal figure) {
        return new Goal(goal, Arithmetic.Operation.DIVIDE.apply(figure, goal));
    }
}
