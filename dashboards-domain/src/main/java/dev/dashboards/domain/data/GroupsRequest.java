package dev.dashboards.domain.data;

import java.time.Duration;
import java.util.List;

/**
 * Asks for one figure per group. Groups come in the order of their keys, null last; text is ordered by code point.
 * Without keys there is exactly one group, even over no rows.
 *
 * @param top if positive, keeps only that many values of the first key: those with the largest figure, largest first
 * @param limit how many groups to return at most
 */
public record GroupsRequest(@Override Slice slice, List<GroupKey> keys, Measure measure, int top, int limit)
        implements QueryRequest<Groups> {

    public static final int MAX_GROUPS = 50_000;

    public GroupsRequest {
        keys = List.copyOf(keys);
        if (top < 0 || limit < 1 || limit > MAX_GROUPS) {
            throw new IllegalArgumentException("top must not be negative, and limit must be from 1 to " + MAX_GROUPS);
        }
    }

    public GroupsRequest withTop(int count) {
        return new GroupsRequest(slice, keys, measure, count, limit);
    }

    public GroupsRequest withLimit(int count) {
        return new GroupsRequest(slice, keys, measure, top, count);
    }

    /** The same request for the window just before the period. */
    public GroupsRequest previous() {
        return new GroupsRequest(slice.previous(), keys, measure, top, limit);
    }

    @Override
    public Groups runOn(QuerySource source, Scope scope, Duration timeout) {
        return source.groups(scope, this, timeout);
    }
}
