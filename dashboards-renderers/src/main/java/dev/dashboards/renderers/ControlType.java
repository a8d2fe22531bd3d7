package dev.dashboards.renderers;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import java.util.Set;

/** The sorts of control, each with the operators that it filters by. */
enum ControlType {
    SELECT,
    MULTI_SELECT,
    SEARCH,
    RANGE,
    TOGGLE,
    GRAIN;

    /** No value equals null, so a list chooses it by a test of its own. */
    Set<Operator> operators() {
        return switch (this) {
            case SELECT -> Set.of(Operator.EQ, Operator.IS_NULL);
            case MULTI_SELECT -> Set.of(Operator.IN, Operator.IS_NULL);
            case SEARCH -> Set.of(Operator.CONTAINS);
            case RANGE -> Set.of(Operator.GTE, Operator.LTE);
            case TOGGLE -> Set.of(Operator.EQ);
            case GRAIN -> Set.of();
        };
    }

    boolean listsValues() {
        return this == SELECT || this == MULTI_SELECT;
    }

    boolean fits(ColumnType type) {
        return this == TOGGLE
                ? type == ColumnType.BOOLEAN
                : operators().stream().allMatch(operator -> operator.fits(type));
    }
}
