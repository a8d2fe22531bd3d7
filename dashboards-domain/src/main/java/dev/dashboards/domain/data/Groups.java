package dev.dashboards.domain.data;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link GroupsRequest}.
 *
 * @param truncated whether there were more groups than the request's limit
 */
public record Groups(List<Group> all, boolean truncated) {

    public Groups {
        all = List.copyOf(all);
    }

    /** The figure of a request without keys. */
    public @Nullable BigDecimal total() {
        return all.get(0).value();
    }

    /**
     * One group.
     *
     * @param keys one for each key of the request
     * @param value null if an average, minimum or maximum had no value to use
     */
    public record Group(Row keys, @Nullable BigDecimal value) {}
}
