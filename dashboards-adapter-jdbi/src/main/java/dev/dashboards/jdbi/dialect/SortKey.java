package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;

/**
 * One key of an {@code order by}.
 *
 * @param reference the ordinal or name by which the clause refers to it
 * @param expression the same value, for a dialect that must compute with it
 * @param mayBeNull false if the key is known to hold no null
 */
@Beta
public record SortKey(Sql reference, Sql expression, boolean descending, boolean mayBeNull) {
    /** A key that is referred to by its expression, and may be null. */
    public static SortKey of(Sql expression, boolean descending) {
        return new SortKey(expression, expression, descending, true);
    }
}
