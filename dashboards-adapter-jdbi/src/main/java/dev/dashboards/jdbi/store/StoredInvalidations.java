package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.store.InvalidationStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of {@code invalidation}. */
record StoredInvalidations(Database database) implements InvalidationStore {
    /** Writers take turns, or a reader could see a serial before a lower one and then skip that. */
    @Override
    public Invalidation add(String query, @Nullable String tenant) {
        return database.write(handle -> {
            handle.execute("select pg_advisory_xact_lock(hashtext('dashboards.invalidation'))");
            long serial = handle.select("""
                            insert into dashboards.invalidation (query, tenant, serial)
                            select ?, ?, coalesce(max(serial), 0) + 1 from dashboards.invalidation
                            on conflict (query, tenant) do update set serial = excluded.serial
                            returning serial
                            """, query, requireNonNullElse(tenant, ""))
                    .mapTo(long.class)
                    .one();
            Notifications.invalidated(handle);
            return new Invalidation(query, tenant, serial);
        });
    }

    @Override
    public long lastSerial() {
        return database.read(handle -> handle.select("select coalesce(max(serial), 0) from dashboards.invalidation")
                .mapTo(long.class)
                .one());
    }

    @Override
    public List<Invalidation> after(long serial) {
        return database.read(handle -> handle.select(
                        "select query, nullif(tenant, ''), serial from dashboards.invalidation where serial > ? order by serial",
                        serial)
                .map((row, context) -> new Invalidation(row.getString(1), row.getString(2), row.getLong(3)))
                .list());
    }
}
