package dev.dashboards.app.backup;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.Schema;
import dev.dashboards.app.startup.StartupException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Fills an empty store from an archive: at the archive's own migrations, in one transaction, and then brought up to date. */
public record Restore(DatabaseAddress store, Consumer<String> say) {
    /** What a server leaves behind only by having run. */
    private static final Map<String, String> LEFTOVERS = Map.of(
            "dashboards_server.credential",
            "kind <> 'TOKEN'",
            "dashboards.invalidation",
            "true",
            "dashboards.subject",
            "true");

    public void from(Archive archive) {
        try (var pool = store.pool("restore", 3);
                Handle handle = Jdbi.open(pool)) {
            var catalog = new Catalog(handle);
            requireEmpty(catalog);
            for (Schema schema : Schema.values()) {
                schema.requireKnown(archive.migrationsOf(schema), "The backup", pool);
                schema.requireKnown(schema.migrationsIn(handle), "The database at " + store, pool);
            }
            for (Schema schema : Schema.values()) {
                schema.setUp(
                        pool,
                        schema.migrationsIn(handle).size(),
                        archive.migrationsOf(schema).size());
            }
            handle.useTransaction(transaction -> load(archive, catalog));
            Migrations.run(store);
            catalog.tables().forEach(table -> handle.execute("analyze " + table));
        } catch (IOException | JdbiException | FlywayException e) {
            throw new StartupException("Cannot restore to " + store, e);
        }
    }

    private void load(Archive archive, Catalog catalog) throws IOException {
        Handle handle = catalog.handle();
        List<String> tables = catalog.tables();
        if (!Set.copyOf(tables)
                .equals(archive.manifest().tables().stream()
                        .map(Manifest.Part::table)
                        .collect(Collectors.toSet()))) {
            throw new IOException("the archive's tables are not those of its migrations");
        }
        handle.execute("lock table " + String.join(", ", tables) + " in exclusive mode");
        requireEmpty(catalog);
        tables.forEach(table -> handle.execute("delete from " + table));
        for (Manifest.Part part : archive.manifest().tables()) {
            if (copy(archive, part, catalog) != part.rows()) {
                throw new IOException(part.table() + " lacks rows in the archive");
            }
        }
        archive.manifest()
                .sequences()
                .forEach((name, value) -> handle.execute("select setval(cast(? as regclass), ?)", name, value));
    }

    private long copy(Archive archive, Manifest.Part part, Catalog catalog) throws IOException {
        var progress = new Progress(part.table(), say);
        try (InputStream in = archive.rowsOf(part)) {
            var counting = new FilterInputStream(in) {
                @Override
                public int read(byte[] bytes, int from, int length) throws IOException {
                    int read = super.read(bytes, from, length);
                    progress.add(IntStream.range(from, from + read)
                            .filter(i -> bytes[i] == '\n')
                            .count());
                    return read;
                }
            };
            catalog.copier().copyIn(Catalog.copy(part.table(), part.columns()) + " from stdin", counting);
            return progress.finish();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void requireEmpty(Catalog catalog) {
        for (String table : catalog.tables()) {
            if (catalog.handle()
                    .select("select exists (select from " + table + " where not ("
                            + LEFTOVERS.getOrDefault(table, "false") + "))")
                    .mapTo(boolean.class)
                    .one()) {
                throw new StartupException(
                        "The store at " + store + " is not empty: " + table + " has rows. Nothing was changed.");
            }
        }
    }
}
