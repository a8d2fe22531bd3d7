package dev.dashboards.domain.data;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link GroupsRequest}.
 *
 * @param truncated whether there were more groups than the request's limit
 * @param remainder null unless the request asked for {@link GroupsRequest.Overflow#AGGREGATE}
 */
public record Groups(
        List<Group> all, boolean truncated, @Nullable Remainder remainder) {
    public Groups(List<Group> all, boolean truncated) {
        this(all, truncated, null);
    }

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

    /**
     * The figures that the groups alone do not give.
     *
     * @param total over all rows in scope
     * @param other over the rows of the groups that are left out; null if none are
     */
    public record Remainder(
            @Nullable BigDecimal total, @Nullable BigDecimal other) {}
}
