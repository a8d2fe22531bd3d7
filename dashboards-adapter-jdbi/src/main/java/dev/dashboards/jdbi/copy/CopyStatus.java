package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.copy.Fallback;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One query's copy at one moment. Its counts start when the library is built.
 *
 * @param dataAsOf when its rows were read; null while it cannot be used
 * @param unusable why it cannot be used; null if it can
 * @param bytes on disk, with its rollups
 */
@Beta
public record CopyStatus(
        @Nullable Instant dataAsOf,
        @Nullable Fallback unusable,
        long rows,
        long bytes,
        int rollups,
        long failedRefreshes,
        Reads reads) {
    /**
     * How many statements were answered from where.
     *
     * @param fromSource by the reason; one that has not occurred is absent
     */
    public record Reads(long fromRollups, long fromRows, Map<Fallback, Long> fromSource) {}
}
