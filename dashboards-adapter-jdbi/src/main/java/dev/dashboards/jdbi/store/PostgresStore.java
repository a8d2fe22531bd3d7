package dev.dashboards.jdbi.store;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.FolderStore;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.domain.store.RegistrationStore;
import dev.dashboards.domain.store.ShareStore;
import dev.dashboards.domain.store.StarStore;
import dev.dashboards.domain.store.Store;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.flywaydb.core.api.output.MigrateResult;
import org.jdbi.v3.core.JdbiException;

/**
 * Keeps everything in the schema {@code dashboards}, with a Flyway history table of its own. It leaves the rest of the
 * database and the settings of its connections alone. Several servers can share one store.
 */
public final class PostgresStore implements Store {

    private final Database database;
    private final StorageQuota quota;
    private final StoredDashboards dashboards;

    private PostgresStore(Database database, StorageQuota quota) {
        this.database = database;
        this.quota = quota;
        this.dashboards = new StoredDashboards(database, quota);
    }

    /**
     * Creates or upgrades the schema in one transaction, then opens the store.
     *
     * @throws FlywayException also if a newer release has upgraded it, since this one could then damage it, and if a new store's database
     *     is not in UTF-8
     */
    public static PostgresStore migrate(DataSource dataSource) {
        MigrationTransaction.run(dataSource, PostgresStore::runFlyway);
        PostgresStore store = open(dataSource);
        SearchTexts.fillIn(store.database);
        return store;
    }

    private static MigrateResult runFlyway(DataSource dataSource) {
        Flyway flyway = Flyway.configure(PostgresStore.class.getClassLoader())
                .dataSource(dataSource)
                .schemas("dashboards")
                .table("schema_history")
                .locations("classpath:dev/dashboards/jdbi/migration")
                .failOnMissingLocations(true)
                .ignoreMigrationPatterns(new String[0])
                .load();
        try {
            return flyway.migrate();
        } catch (FlywayValidateException e) {
            boolean isNewer = Arrays.stream(flyway.info().all())
                    .anyMatch(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS);
            throw isNewer
                    ? new FlywayException("The schema dashboards is newer than this release of the library.", e)
                    : e;
        }
    }

    /** Opens a store that this release has migrated already, perhaps as another database user. It does not connect. */
    public static PostgresStore open(DataSource dataSource) {
        return new PostgresStore(new Database(dataSource), StorageQuota.defaults());
    }

    /**
     * The same store with other limits than the {@linkplain StorageQuota#defaults default ones}. This one keeps its
     * own.
     */
    public PostgresStore withQuota(StorageQuota limits) {
        return new PostgresStore(database, limits);
    }

    @Override
    public DashboardStore dashboards() {
        return dashboards;
    }

    @Override
    public FolderStore folders() {
        return new StoredFolders(database);
    }

    @Override
    public StarStore stars() {
        return new StoredStars(database);
    }

    @Override
    public ShareStore shares() {
        return new StoredShares(database, quota);
    }

    @Override
    public AnnotationStore annotations() {
        return new StoredAnnotations(database, quota);
    }

    @Override
    public RegistrationStore registrations() {
        return new StoredRegistrations(database, quota);
    }

    @Override
    public InvalidationStore invalidations() {
        return new StoredInvalidations(database);
    }

    @Override
    public ChangeFeed listen() {
        return Notifications.canArrive(database) ? Notifications.listen(database) : new PolledChanges(database, null);
    }

    @Override
    public ChangeFeed listen(Supplier<Set<UUID>> watched) {
        return Notifications.canArrive(database)
                ? Notifications.listen(database)
                : new PolledChanges(database, watched);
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
