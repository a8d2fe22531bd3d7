package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.AggregateFunction;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of an {@link AggregateRequest}. Each list of values has one for each measure, without trailing zeros; a
 * value is null where its measure has none, like an average over no rows.
 *
 * @param truncated whether more groups that pass the tests follow
 * @param total over all rows in scope; null unless it was asked for
 * @param other over the rows of the groups that are left out; null if there are none, or if it was not asked for
 * @param groupCount how many groups pass the tests; null unless it was asked for
 * @param series the largest first, and the one for all others last
 * @param seriesTruncated whether there are more series than were kept
 * @param estimated the functions that the source could only estimate
 */
@Beta
public record AggregateResult(
        List<Group> groups,
        boolean truncated,
        @Nullable List<@Nullable BigDecimal> total,
        @Nullable List<@Nullable BigDecimal> other,
        @Nullable Long groupCount,
        List<Series> series,
        boolean seriesTruncated,
        Set<AggregateFunction> estimated) {
    /** One group, with one key for each of the request's. */
    public record Group(Row keys, List<@Nullable BigDecimal> values) {}

    /**
     * One value of the series' key.
     *
     * @param key null for the rows whose key is null, and if {@code isOther}
     * @param isOther whether it stands for all series that were not kept
     * @param values by a group's keys; a group without rows in this series has no entry
     */
    public record Series(@Nullable Object key, boolean isOther, Map<Row, List<@Nullable BigDecimal>> values) {}

    /** Copies the collections. */
    public AggregateResult {
        groups = List.copyOf(groups);
        series = List.copyOf(series);
        estimated = Set.copyOf(estimated);
    }

    /** A result that has only groups so far. */
    public static AggregateResult of(List<Group> groups, boolean truncated) {
        return new AggregateResult(groups, truncated, null, null, null, List.of(), false, Set.of());
    }

    /** The same result with its total, the values of its other groups, and its count of groups. */
    public AggregateResult withSummary(
            @Nullable List<@Nullable BigDecimal> overAll,
            @Nullable List<@Nullable BigDecimal> overOthers,
            @Nullable Long count) {
        return new AggregateResult(groups, truncated, overAll, overOthers, count, series, seriesTruncated, estimated);
    }

    /** The same result with its series. */
    public AggregateResult withSeries(List<Series> kept, boolean hasMore) {
        return new AggregateResult(groups, truncated, total, other, groupCount, kept, hasMore, estimated);
    }

    /** The same result, with the functions that were estimated. */
    public AggregateResult withEstimated(Set<AggregateFunction> functions) {
        return new AggregateResult(groups, truncated, total, other, groupCount, series, seriesTruncated, functions);
    }

    /** The values of a request without keys. */
    public List<@Nullable BigDecimal> values() {
        return groups.get(0).values();
    }

    /** Whether a measure of the request rests on an estimate. */
    public boolean isApproximate(MeasureExpression measure) {
        return measure.calls().flatMap(call -> call.function().parts().stream()).anyMatch(estimated::contains);
    }
}
