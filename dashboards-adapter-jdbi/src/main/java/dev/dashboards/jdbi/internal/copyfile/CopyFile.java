package dev.dashboards.jdbi.internal.copyfile;

import dev.dashboards.jdbi.internal.rollup.Rollup;
import dev.dashboards.jdbi.internal.rollup.StoredAggregate;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A whole copy that is attached. Once retired, it is detached when its last reader has left. */
public final class CopyFile {
    private static final Logger LOG = LoggerFactory.getLogger(CopyFile.class);

    private final DataSource database;
    private final Path path;
    private final String catalog;
    private final CompletableFuture<Path> detached = new CompletableFuture<>();
    private final AtomicBoolean isRetired = new AtomicBoolean();

    /** Its owner counts as one until it is retired. */
    private final AtomicInteger users = new AtomicInteger(1);

    private volatile CopyState state;

    private CopyFile(DataSource database, Path path, String catalog, CopyState state) {
        this.database = database;
        this.path = path;
        this.catalog = catalog;
        this.state = state;
    }

    /**
     * Fails unless each of its tables accounts for all rows.
     *
     * @param readsAll whether to read every value too, which makes DuckDB test the checksum of every block
     */
    public static CopyFile open(DataSource database, Path path, boolean readsAll) throws SQLException, IOException {
        try (var connection = new CopyConnection(database)) {
            String catalog = connection.attach(path);
            try {
                var file = new CopyFile(database, path, catalog, CopyState.read(connection, catalog));
                file.verify(connection, readsAll);
                CopyFolder.restrictDatabase(path);
                return file;
            } catch (SQLException | IOException | RuntimeException e) {
                detach(database, catalog);
                throw e;
            }
        }
    }

    public static String rowsIn(String catalog) {
        return catalog + ".copied_rows";
    }

    /** A file that cannot be written any more fails to detach, and DuckDB lets go of it all the same. */
    public static void detach(DataSource database, String catalog) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("detach database if exists " + catalog);
        } catch (SQLException e) {
            LOG.debug("Could not detach {} cleanly.", catalog, e);
        }
    }

    public DataSource database() {
        return database;
    }

    public Path path() {
        return path;
    }

    public CopyState state() {
        return state;
    }

    public String catalog() {
        return catalog;
    }

    public String rowsTable() {
        return rowsIn(catalog);
    }

    public String tableOf(Rollup rollup) {
        return catalog + "." + rollup.table();
    }

    /** Ends the connection's transaction with a new state. Readers learn of added years and dropped rollups before the tables show them. */
    public void commit(CopyConnection connection, CopyState next) throws SQLException, IOException {
        next.write(connection, catalog);
        List<String> keptTables = next.rollups().stream().map(Rollup::table).toList();
        state = state.withYears(next.years())
                .withRollups(state.rollups().stream()
                        .filter(rollup -> keptTables.contains(rollup.table()))
                        .toList());
        connection.execute("commit");
        state = next;
        CopyFolder.restrictDatabase(path);
    }

    /** False if it is detached. Otherwise it stays attached until {@link #release}. */
    public boolean acquire() {
        return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    public void release() {
        if (users.decrementAndGet() == 0) {
            detach(database, catalog);
            detached.complete(path);
        }
    }

    /** The result completes once it is detached. */
    public CompletableFuture<Path> retire() {
        if (!isRetired.getAndSet(true)) {
            release();
        }
        return detached;
    }

    private void verify(CopyConnection connection, boolean readsAll) throws SQLException, IOException {
        Map<String, String> counts = new LinkedHashMap<>(Map.of(rowsTable(), "count(*)"));
        state.rollups().forEach(rollup -> counts.put(tableOf(rollup), "sum(" + StoredAggregate.COUNT.name() + ")"));
        for (var table : counts.entrySet()) {
            long rows = connection
                    .numbers("select " + table.getValue() + (readsAll ? ", bit_xor(hash(columns(*))) % 2" : "")
                            + " from " + table.getKey())
                    .get(0);
            if (rows != state.rows()) {
                throw new IOException("A table accounts for " + rows + " of " + state.rows() + " rows.");
            }
        }
    }
}
