package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.DashboardStore;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps dashboards in the schema {@code dashboards}, with a Flyway history table of its own. It leaves the rest of the
 * database and the settings of its connections alone. Several servers can share one store.
 */
public final class PostgresStore implements DashboardStore {

    private final Database database;

    private PostgresStore(DataSource dataSource) {
        database = new Database(dataSource);
    }

    /** Creates or upgrades the schema, then opens the store. */
    public static PostgresStore migrate(DataSource dataSource) {
        Flyway.configure(PostgresStore.class.getClassLoader())
                .dataSource(dataSource)
                .schemas("dashboards")
                .table("schema_history")
                .locations("classpath:dev/dashboards/jdbi/migration")
                .failOnMissingLocations(true)
                .load()
                .migrate();
        return new PostgresStore(dataSource);
    }

    @Override
    public long nextNumber() {
        return database.write(handle -> handle.createQuery("select nextval('dashboards.dashboard_number')")
                .mapTo(long.class)
                .one());
    }

    @Override
    public void add(Dashboard dashboard) {
        database.write(handle -> new DashboardRows(handle).insert(dashboard));
    }

    @Override
    public Optional<Dashboard> find(String tenant, DashboardRef ref) {
        return database.read(handle -> new DashboardRows(handle).find(tenant, ref));
    }

    @Override
    public Page<Summary> list(String tenant, @Nullable Set<String> uids, Listing listing) {
        return database.read(handle -> new SummaryRows(handle).list(tenant, uids, listing));
    }

    @Override
    public Optional<Dashboard> update(String tenant, UUID id, UnaryOperator<Dashboard> change) {
        return database.write(handle -> {
            var rows = new DashboardRows(handle);
            return rows.lock(tenant, id).map(before -> rows.update(before, change.apply(before)));
        });
    }

    @Override
    public boolean delete(String tenant, UUID id, Consumer<Dashboard> guard) {
        return database.write(handle -> {
            var rows = new DashboardRows(handle);
            Optional<Dashboard> found = rows.lock(tenant, id);
            found.ifPresent(guard.andThen(rows::delete));
            return found.isPresent();
        });
    }

    @Override
    public boolean isReachable() {
        try {
            return database.read(handle ->
                    handle.createQuery("select true").mapTo(boolean.class).one());
        } catch (DashboardsException | JdbiException e) {
            return false;
        }
    }
}
