package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;

/**
 * Splits each group of a result by one more key. The series that are kept are the largest by the request's first
 * measure, over the rows of the groups that are returned.
 *
 * @param limit how many series to keep at most
 * @param withOther whether the rows of the other series form one last series
 */
@Beta
public record SeriesSplit(Dimension key, int limit, boolean withOther) {
    /** Throws {@link IllegalArgumentException} unless the limit is positive. */
    public SeriesSplit {
        if (limit < 1) {
            throw new IllegalArgumentException("limit must be positive");
        }
    }

    /**
     * How many series are kept beside so many groups: a result holds at most {@link AggregateRequest#MAX_GROUPS} cells.
     */
    public int limitFor(int groupCount) {
        return Math.min(limit, AggregateRequest.MAX_GROUPS / Math.max(1, groupCount));
    }
}
