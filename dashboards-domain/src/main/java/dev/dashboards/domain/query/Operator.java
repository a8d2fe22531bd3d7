package dev.dashboards.domain.query;

import dev.dashboards.domain.text.WireNames;

/** How a filter compares a column with its values. */
public enum Operator {
    EQ,
    /** Also matches null. */
    NE,
    IN,
    IS_NULL,
    IS_NOT_NULL,
    GT,
    GTE,
    LT,
    LTE,
    /** Includes both ends. */
    BETWEEN,
    CONTAINS,
    STARTS_WITH,
    ENDS_WITH;

    public boolean fits(ColumnType type) {
        return switch (this) {
            case IS_NULL, IS_NOT_NULL -> true;
            case EQ, NE, IN -> type != ColumnType.GEOGRAPHY;
            case GT, GTE, LT, LTE, BETWEEN -> type.isRanged();
            case CONTAINS, STARTS_WITH, ENDS_WITH -> type == ColumnType.TEXT;
        };
    }

    /** Its spelling in a filter's key, such as {@code startsWith}. */
    public String wireName() {
        return WireNames.lowerFirst(WireNames.of(this));
    }
}
