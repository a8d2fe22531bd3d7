package dev.dashboards.app.database;

import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.jdbi.store.MigrationTransaction;
import dev.dashboards.jdbi.store.PostgresStore;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The store's two schemas, each with migrations of its own. */
public enum Schema {
    LIBRARY("dashboards", "dev/dashboards/jdbi/migration"),
    /** A host of the library never gets this one. */
    SERVER("dashboards_server", "dev/dashboards/app/migration");

    private final String sqlName;
    private final String folder;

    Schema(String sqlName, String folder) {
        this.sqlName = sqlName;
        this.folder = folder;
    }

    public String sqlName() {
        return sqlName;
    }

    /** Empty if the schema has not been set up. */
    public List<Integer> migrationsIn(Handle handle) {
        String history = sqlName + ".schema_history";
        return handle.select("select to_regclass(?) is null", history)
                        .mapTo(boolean.class)
                        .one()
                ? List.of()
                : handle.select("select checksum from " + history
                                + " where type = 'SQL' and success order by installed_rank")
                        .mapTo(Integer.class)
                        .list();
    }

    /**
     * Refuses migrations that this release does not have.
     *
     * @param checksums of those that have run, in order
     * @param holder where they have run, as the start of a sentence
     */
    public void requireKnown(List<Integer> checksums, String holder, DataSource store) {
        MigrationInfo[] all =
                MigrationTransaction.run(store, one -> flyway(one).load().info().all());
        List<Integer> known = Arrays.stream(all)
                .filter(migration -> migration.getState().isResolved()
                        && migration.getVersion() != null
                        && migration.getResolvedChecksum() != null)
                .map(MigrationInfo::getResolvedChecksum)
                .toList();
        if (checksums.size() > known.size()) {
            throw new StartupException(holder + " is newer than this release: it has version " + checksums.size()
                    + " of the schema " + sqlName + ", and dashboards " + Build.version() + " knows versions up to "
                    + known.size() + ". Use a newer release.");
        }
        if (!checksums.equals(known.subList(0, checksums.size()))) {
            throw new StartupException(
                    holder + " has other migrations of the schema " + sqlName + " than this release.");
        }
    }

    /** Flyway's default is to pass over migrations that it does not know. */
    void migrate(DataSource dataSource, String holder) {
        try {
            if (this == LIBRARY) {
                // It also does what the migrations leave to Java.
                PostgresStore.migrate(dataSource);
            } else {
                MigrationTransaction.run(
                        dataSource,
                        one -> flyway(one)
                                .ignoreMigrationPatterns(new String[0])
                                .load()
                                .migrate());
            }
        } catch (FlywayException e) {
            if (e instanceof FlywayValidateException || e.getCause() instanceof FlywayValidateException) {
                requireKnown(Jdbi.create(dataSource).withHandle(this::migrationsIn), holder, dataSource);
            }
            throw e;
        }
    }

    /** Takes a schema that holds no data from one version to another, which may be lower. */
    public void setUp(DataSource dataSource, int from, int to) {
        if (from > to) {
            MigrationTransaction.run(
                    dataSource, one -> flyway(one).cleanDisabled(false).load().clean());
        }
        if (to > 0) {
            MigrationTransaction.run(
                    dataSource,
                    one -> flyway(one).target(Integer.toString(to)).load().migrate());
        }
    }

    private FluentConfiguration flyway(DataSource dataSource) {
        return Flyway.configure()
                .dataSource(dataSource)
                .schemas(sqlName)
                .table("schema_history")
                .locations("classpath:" + folder)
                .failOnMissingLocations(true);
    }
}
