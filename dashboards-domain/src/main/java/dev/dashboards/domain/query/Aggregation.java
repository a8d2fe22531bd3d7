package dev.dashboards.domain.query;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How many rows become one number. */
public enum Aggregation {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX;

    /** Its result over no rows: zero for a count or a sum, else null. */
    public @Nullable BigDecimal ofNothing() {
        return this == COUNT || this == SUM ? BigDecimal.ZERO : null;
    }

    /** Whether it can aggregate a column of the type. The earliest or latest time is given in epoch milliseconds. */
    public boolean accepts(ColumnType type) {
        return switch (this) {
            case COUNT -> true;
            case SUM, AVG -> type == ColumnType.NUMBER;
            case MIN, MAX -> type.isRanged();
        };
    }
}
