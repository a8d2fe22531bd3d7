package dev.dashboards.jdbi.internal.copyfile;

import dev.dashboards.jdbi.internal.duckdb.Micros;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a copy has followed its source. Times are in {@link Micros}.
 *
 * @param readAt when the last refresh of all tenants began to read
 * @param fullyReadAt when every row was last read
 * @param latestUpdate the latest value of the updated column that was read; null if there was none
 * @param serial up to which it has applied all invalidations
 * @param tenantsReadAt the tenants that were read again since {@code readAt}
 */
public record Freshness(
        long readAt, long fullyReadAt, @Nullable Long latestUpdate, long serial, Map<String, Long> tenantsReadAt) {
    public Instant dataAsOf(@Nullable String tenant) {
        return Micros.toInstant(tenant == null ? readAt : tenantsReadAt.getOrDefault(tenant, readAt));
    }

    public Freshness caughtUp(Instant start, @Nullable Long latestRead) {
        Long latest = Stream.of(latestUpdate, latestRead)
                .filter(Objects::nonNull)
                .max(Long::compare)
                .orElse(null);
        return new Freshness(Micros.of(start), fullyReadAt, latest, serial, Map.of());
    }

    public Freshness afterInvalidations(long lastSerial, Collection<String> tenants, Instant start) {
        Map<String, Long> read = new HashMap<>(tenantsReadAt);
        tenants.forEach(tenant -> read.put(tenant, Micros.of(start)));
        return new Freshness(readAt, fullyReadAt, latestUpdate, lastSerial, read);
    }
}
