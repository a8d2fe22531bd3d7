package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of a tenant's dashboards to find. They come in the order of their names, ignoring case.
 *
 * @param status null for any
 * @param text what the name must contain, ignoring case
 * @param tags all of which a dashboard must have
 * @param uids the only ones to find, or null for any
 */
public record Search(
        @Nullable Status status,
        String text,
        Set<String> tags,
        @Nullable Set<String> uids,
        long offset,
        int limit,
        @Beta SearchCriteria criteria) {
    /** Without further criteria. */
    public Search(
            @Nullable Status status,
            String text,
            Set<String> tags,
            @Nullable Set<String> uids,
            long offset,
            int limit) {
        this(status, text, tags, uids, offset, limit, SearchCriteria.NONE);
    }

    /**
     * Copies the sets. An empty set of uids finds nothing.
     *
     * @throws InvalidInputException if the offset is negative, the limit is not positive, or a text cannot be stored
     */
    public Search {
        tags = Set.copyOf(tags);
        uids = uids == null ? null : Set.copyOf(uids);
        var faults = new Faults();
        faults.allowText("query", text, Integer.MAX_VALUE);
        tags.forEach(tag -> faults.allowText("tag", tag, Integer.MAX_VALUE));
        if (uids != null) {
            uids.forEach(uid -> faults.allowText("uid", uid, Integer.MAX_VALUE));
        }
        faults.require(offset >= 0, "page", "must not come before the first");
        faults.require(limit > 0, "limit", "must be greater than 0");
        faults.throwIfAny();
    }
}
