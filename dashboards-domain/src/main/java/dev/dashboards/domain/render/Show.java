package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;

/**
 * What a measure shows in place of its plain value. It is applied last: formulas, tests and orders see the plain value.
 */
@Beta
public enum Show {
    /** The plain value. */
    VALUE,
    /** A fraction of the measure over all rows in scope. */
    SHARE_OF_TOTAL,
    /** A series' fraction of its bucket. */
    SHARE_OF_BUCKET,
    /** The sum of this bucket and all before it. */
    RUNNING_TOTAL,
    /** The mean of this bucket and some before it, without nulls. */
    MOVING_AVERAGE,
    /** The rise from the bucket before, as a fraction of that bucket's absolute value. */
    CHANGE;

    /** Whether it follows the order of the keys. Such a calculation does not apply to a total. */
    public boolean isSequential() {
        return this == RUNNING_TOTAL || this == MOVING_AVERAGE || this == CHANGE;
    }

    /** Whether it gives a fraction, which is shown as a percentage. */
    public boolean isFraction() {
        return this == SHARE_OF_TOTAL || this == SHARE_OF_BUCKET || this == CHANGE;
    }
}
