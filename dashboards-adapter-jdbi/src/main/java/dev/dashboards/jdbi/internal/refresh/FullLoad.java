package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyFolder;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyState;
import dev.dashboards.jdbi.internal.copyfile.Freshness;
import dev.dashboards.jdbi.internal.copyfile.StoredType;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.internal.rollup.Rollup;
import dev.dashboards.jdbi.source.BulkReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads every row into a new file, which gets its name only once it is whole. Rows are sorted in batches that fit in
 * memory: that costs little more than not sorting, and lets DuckDB skip nearly as much as one sorted table would.
 */
record FullLoad(CopyDatabase database, CopyLayout layout, BulkReader source) {
    /** Sixteen of DuckDB's row groups. */
    private static final int BATCH_ROWS = 16 * 122_880;

    /**
     * Makes the file, with rollups of some shapes.
     *
     * @param serial of the last invalidation before the start
     */
    CopyFile run(Instant start, long serial, List<Rollup> rollups) throws SQLException, IOException {
        List<StoredType> types = source.types().stream()
                .limit(layout.columns().size())
                .map(StoredType::of)
                .toList();
        DataSource duckDb = database.dataSource();
        Path whole = database.folder().next(layout.fingerprint());
        Path partial = Path.of(whole + ".partial");
        try {
            write(duckDb, partial, types, start, serial, rollups);
            Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
            return CopyFile.open(duckDb, whole, false);
        } catch (SQLException | IOException | RuntimeException e) {
            CopyFolder.deleteDatabase(whole);
            throw e;
        } finally {
            CopyFolder.deleteDatabase(partial);
        }
    }

    private void write(
            DataSource duckDb, Path file, List<StoredType> types, Instant start, long serial, List<Rollup> rollups)
            throws SQLException, IOException {
        String catalog = null;
        try (var connection = new CopyConnection(duckDb);
                var staging = new StagingTable(connection, layout, types, start)) {
            catalog = connection.attach(file);
            CopyFolder.restrictDatabase(file);
            var table = new Table(connection, staging, CopyFile.rowsIn(catalog));
            source.readAll(table::add);
            table.writeBatch();
            var freshness = new Freshness(Micros.of(start), Micros.of(start), staging.latestUpdate(), serial, Map.of());
            var state = new CopyState(staging.types(), connection.count(table.name), table.years, freshness, List.of());
            List<Rollup> built = new ArrayList<>();
            for (Rollup rollup : rollups) {
                if (database.folder().bytes() + rollup.estimatedBytes()
                        <= database.limits().diskBytes()) {
                    built.add(RollupLearner.build(connection, catalog, layout, state, rollup));
                }
            }
            state.withRollups(built).write(connection, catalog);
            connection.execute("checkpoint " + catalog);
            requireRoom(database);
        } finally {
            if (catalog != null) {
                CopyFile.detach(duckDb, catalog);
            }
        }
    }

    static void requireRoom(CopyDatabase database) throws IOException {
        if (database.folder().bytes() > database.limits().diskBytes()) {
            throw UnfitCopyException.ofSize(database.limits().diskBytes());
        }
    }

    /** The new file's table of rows. */
    private final class Table {
        private final CopyConnection connection;
        private final StagingTable staging;
        private final String name;
        private final NavigableSet<Integer> years = new TreeSet<>();
        private final long batchBytes = database.limits().batchBytes();
        private List<StoredType> written;

        Table(CopyConnection connection, StagingTable staging, String name) throws SQLException {
            this.connection = connection;
            this.staging = staging;
            this.name = name;
            this.written = staging.types();
            connection.execute("create table " + name + " as from " + StagingTable.NAME);
        }

        void add(@Nullable Object[] row) {
            staging.add(row);
            if (staging.rows() % 1_024 == 0) {
                StatementContext.current().throwIfCancelled();
            }
            if (staging.rows() >= BATCH_ROWS || staging.bytes() >= batchBytes) {
                try {
                    writeBatch();
                } catch (SQLException | IOException e) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }

        void writeBatch() throws SQLException, IOException {
            staging.flush();
            for (int i = 0; i < written.size(); i++) {
                String type = staging.types().get(i).sql();
                if (!type.equals(written.get(i).sql())) {
                    connection.execute(
                            "alter table " + name + " alter " + layout.columns().get(i) + " type " + type);
                }
            }
            written = staging.types();
            years.addAll(staging.years());
            connection.execute("insert into " + name + " from " + StagingTable.NAME + layout.orderBy());
            staging.clear();
            requireRoom(database);
        }
    }
}
