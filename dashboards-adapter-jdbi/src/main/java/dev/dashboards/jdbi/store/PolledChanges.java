package dev.dashboards.jdbi.store;

import dev.dashboards.domain.store.ChangeFeed;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A feed that compares rows, where notifications cannot arrive: behind a pooler and on a standby. It holds no connection between
 * two readings.
 */
final class PolledChanges implements ChangeFeed {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Every update of a row gives it a new {@code xmin}. */
    private static final String ALL = "select id, xmin::text from dashboards.dashboard";

    private static final String WATCHED = "select id, coalesce(d.xmin::text, 'deleted')"
            + " from unnest(cast(? as uuid[])) as watched (id) left join dashboards.dashboard d using (id)";

    private final Database database;
    private final @Nullable Supplier<Set<UUID>> watched;
    private Map<UUID, String> rowVersions = Map.of();
    private long serial;
    private long readNanos = System.nanoTime();

    /** Without the ids that are watched, it compares all dashboards. */
    PolledChanges(Database database, @Nullable Supplier<Set<UUID>> watched) {
        this.database = database;
        this.watched = watched;
        read();
    }

    @Override
    public Changes poll() {
        return System.nanoTime() - readNanos < INTERVAL_NANOS ? new Changes(Set.of(), false) : read();
    }

    @Override
    public void close() {}

    /** A dashboard that is new to the feed counts as changed, since it may have been after its watcher read it. */
    private Changes read() {
        Map<UUID, String> before = rowVersions;
        long serialBefore = serial;
        rowVersions = database.read(handle -> (watched == null
                        ? handle.createQuery(ALL)
                        : handle.createQuery(WATCHED)
                                .bind(
                                        0,
                                        watched.get().stream()
                                                .map(UUID::toString)
                                                .collect(Collectors.joining(",", "{", "}"))))
                .map((row, context) -> Map.entry(row.getObject(1, UUID.class), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        serial = new StoredInvalidations(database).lastSerial();
        readNanos = System.nanoTime();
        return new Changes(
                Stream.concat(before.keySet().stream(), rowVersions.keySet().stream())
                        .filter(id -> !Objects.equals(before.get(id), rowVersions.get(id)))
                        .collect(Collectors.toSet()),
                serial != serialBefore);
    }
}
