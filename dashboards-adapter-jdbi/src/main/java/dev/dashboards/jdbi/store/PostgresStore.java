package dev.dashboards.jdbi.store;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.store.AnnotationStore;
import dev.dashboards.domain.internal.store.DashboardStore;
import dev.dashboards.domain.internal.store.InvalidationStore;
import dev.dashboards.domain.internal.store.RegistrationStore;
import dev.dashboards.domain.internal.store.ShareStore;
import dev.dashboards.domain.internal.store.Signals;
import dev.dashboards.domain.store.Store;
import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.JdbiException;

/**
 * Keeps everything in the schema {@code dashboards}, with a Flyway history table of its own. It leaves the rest of the
 * database and the settings of its connections alone. Several servers can share one store.
 */
public final class PostgresStore implements Store {

    private final Database database;
    private final StoredDashboards dashboards;

    private PostgresStore(DataSource dataSource) {
        database = new Database(dataSource);
        dashboards = new StoredDashboards(database);
    }

    /**
     * Creates or upgrades the schema, then opens the store.
     *
     * @throws FlywayException also if a newer release has upgraded it, since this one could then damage it
     */
    public static PostgresStore migrate(DataSource dataSource) {
        Flyway flyway = Flyway.configure(PostgresStore.class.getClassLoader())
                .dataSource(dataSource)
                .schemas("dashboards")
                .table("schema_history")
                .locations("classpath:dev/dashboards/jdbi/migration")
                .failOnMissingLocations(true)
                .ignoreMigrationPatterns(new String[0])
                .load();
        try {
            flyway.migrate();
        } catch (FlywayValidateException e) {
            boolean isNewer = Arrays.stream(flyway.info().all())
                    .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS);
            throw isNewer
                    ? new FlywayException("The schema dashboards is newer than this release of the library.", e)
                    : e;
        }
        return open(dataSource);
    }

    /** Opens a store that this release has migrated already, perhaps as another database user. It does not connect. */
    public static PostgresStore open(DataSource dataSource) {
        return new PostgresStore(dataSource);
    }

    @Override
    public DashboardStore dashboards() {
        return dashboards;
    }

    @Override
    public ShareStore shares() {
        return new StoredShares(database);
    }

    @Override
    public AnnotationStore annotations() {
        return new StoredAnnotations(database);
    }

    @Override
    public RegistrationStore registrations() {
        return new StoredRegistrations(database);
    }

    @Override
    public InvalidationStore invalidations() {
        return new StoredInvalidations(database);
    }

    @Override
    public Signals listen() {
        return Notifications.listen(database);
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
