package dev.dashboards.jdbi.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.internal.capacity.WorkContext;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import dev.dashboards.domain.store.RegistrationStore;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rows of {@code registration}. */
record StoredRegistrations(Database database, StorageQuota quota) implements RegistrationStore {
    private static final long HEAP_PER_CHARACTER = 8;

    @Override
    public List<Registration> list(String tenant) {
        return database.read(handle -> {
            String select = "select * from dashboards.registration where tenant = ? order by namespace, name";
            List<Registration> all = handle.select(select, tenant)
                    .map((row, context) -> new Registration(
                            new RegistrationId(row.getString("namespace"), row.getString("name")),
                            row.getString("document")))
                    .list();
            // Their quota bounds what has been read so far, but not the trees that are made of it.
            WorkContext.current()
                    .memory()
                    .addUpToLimit(all.stream()
                            .mapToLong(one -> HEAP_PER_CHARACTER * one.json().length())
                            .sum());
            return all;
        });
    }

    /** The upsert locks the row whether or not it was there, so two first patches take turns too. */
    @Override
    public Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change) {
        return database.write(handle -> {
            String before = handle.select("""
                            insert into dashboards.registration as r (tenant, namespace, name, document) values (?, ?, ?, '{}')
                            on conflict (tenant, namespace, name) do update set document = r.document
                            returning document
                            """, tenant, id.namespace(), id.name())
                    .mapTo(String.class)
                    .one();
            String merged = change.apply(before);
            handle.execute(
                    "update dashboards.registration set document = ? where tenant = ? and namespace = ? and name = ?",
                    merged,
                    tenant,
                    id.namespace(),
                    id.name());
            if (merged.getBytes(UTF_8).length > before.getBytes(UTF_8).length) {
                StorageUsage.checkRegistrations(handle, quota, tenant, id.namespace());
            }
            return new Registration(id, merged);
        });
    }

    @Override
    public boolean delete(String tenant, RegistrationId id) {
        return database.write(handle -> handle.execute(
                        "delete from dashboards.registration where tenant = ? and namespace = ? and name = ?",
                        tenant,
                        id.namespace(),
                        id.name())
                > 0);
    }
}
