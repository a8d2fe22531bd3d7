package dev.dashboards.jdbi.store;

import dev.dashboards.domain.internal.store.RegistrationStore;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.domain.registration.RegistrationId;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rows of {@code registration}. */
record StoredRegistrations(Database database) implements RegistrationStore {

    @Override
    public List<Registration> list(String tenant) {
        return database.read(handle -> handle.select(
                        "select * from dashboards.registration where tenant = ? order by namespace, name", tenant)
                .map((row, context) -> new Registration(
                        new RegistrationId(row.getString("namespace"), row.getString("name")),
                        row.getString("document")))
                .list());
    }

    /** The upsert locks the row whether or not it was there, so two first patches take turns too. */
    @Override
    public Registration merge(String tenant, RegistrationId id, UnaryOperator<String> change) {
        return database.write(handle -> {
            String merged = change.apply(handle.select("""
                            insert into dashboards.registration as r (tenant, namespace, name, document) values (?, ?, ?, '{}')
                            on conflict (tenant, namespace, name) do update set document = r.document
                            returning document
                            """, tenant, id.namespace(), id.name())
                    .mapTo(String.class)
                    .one());
            handle.execute(
                    "update dashboards.registration set document = ? where tenant = ? and namespace = ? and name = ?",
                    merged,
                    tenant,
                    id.namespace(),
                    id.name());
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
