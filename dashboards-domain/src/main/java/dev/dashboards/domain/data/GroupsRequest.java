package dev.dashboards.domain.data;

import java.time.Duration;
import java.util.List;

/**
 * Asks for one figure per group. Groups come in the order of their keys, null last; text is ordered by code point.
 * Without keys there is exactly one group, even over no rows.
 *
 * @param top if positive, keeps only that many values of the first key: those with the largest figure, largest first
 * @param limit how many groups to return at most
 * @param overflow what to do about the groups that {@code top} and {@code limit} leave out
 */
public record GroupsRequest(
        @Override Slice slice, List<GroupKey> keys, Measure measure, int top, int limit, Overflow overflow)
        implements QueryRequest<Groups> {
    public static final int MAX_GROUPS = 50_000;

    /** What becomes of the groups that do not fit. A source that a host wrote is only asked for {@link #CUT}. */
    public enum Overflow {
        /** The last ones are dropped. */
        CUT,
        /** For one key: they are aggregated, and the answer has {@link Groups#remainder()}. */
        AGGREGATE,
        /**
         * For two keys: groups come in the order of the second key's figure, largest first, and then by the first key.
         * So the limit costs the smallest series.
         */
        CUT_SMALLEST_SERIES
    }

    public GroupsRequest(Slice slice, List<GroupKey> keys, Measure measure, int top, int limit) {
        this(slice, keys, measure, top, limit, Overflow.CUT);
    }

    public GroupsRequest {
        keys = List.copyOf(keys);
        if (top < 0 || limit < 1 || limit > MAX_GROUPS) {
            throw new IllegalArgumentException("top must not be negative, and limit must be from 1 to " + MAX_GROUPS);
        }
        if (overflow != Overflow.CUT && keys.size() != (overflow == Overflow.AGGREGATE ? 1 : 2)) {
            throw new IllegalArgumentException(overflow + " does not go with " + keys.size() + " keys");
        }
    }

    public GroupsRequest withOverflow(Overflow handling) {
        return new GroupsRequest(slice, keys, measure, top, limit, handling);
    }

    public GroupsRequest withTop(int count) {
        return new GroupsRequest(slice, keys, measure, count, limit, overflow);
    }

    public GroupsRequest withLimit(int count) {
        return new GroupsRequest(slice, keys, measure, top, count, overflow);
    }

    /** The same request for the window just before the period. */
    public GroupsRequest previous() {
        return new GroupsRequest(slice.previous(), keys, measure, top, limit, overflow);
    }

    @Override
    public Groups runOn(QuerySource source, Scope scope, Duration timeout) {
        return source.groups(scope, this, timeout);
    }
}
