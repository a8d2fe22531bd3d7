package dev.dashboards.domain.data;

import dev.dashboards.domain.query.RefreshHint;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of a query that a renderer asks about. The pipeline narrows them further, and a renderer cannot undo that.
 *
 * @param query the query's name
 * @param conditions the renderer's or the metric's own
 * @param isPrevious whether the window before the request's period takes the period's place
 */
public record Slice(String query, List<Condition> conditions, boolean isPrevious, RefreshHint refreshHint) {

    public Slice {
        conditions = List.copyOf(conditions);
    }

    /** All rows of a query, cached as {@link RefreshHint#DYNAMIC}. */
    public static Slice of(String query) {
        return new Slice(query, List.of(), false, RefreshHint.DYNAMIC);
    }

    /** The rows that also pass a condition. */
    public Slice where(Condition condition) {
        return where(List.of(condition));
    }

    /** The rows that also pass all of some conditions. */
    public Slice where(Collection<Condition> more) {
        return new Slice(
                query, Stream.concat(conditions.stream(), more.stream()).toList(), isPrevious, refreshHint);
    }

    /** The same rows in the window before the period. */
    public Slice previous() {
        return new Slice(query, conditions, true, refreshHint);
    }
}
