package dev.dashboards.domain.dashboard;

import java.util.List;

/**
 * One page of a longer list.
 *
 * @param totalCount the length of the whole list
 */
public record Page<T>(List<T> items, long totalCount) {

    /** Copies the items, none of which may be null. */
    public Page {
        items = List.copyOf(items);
    }
}
