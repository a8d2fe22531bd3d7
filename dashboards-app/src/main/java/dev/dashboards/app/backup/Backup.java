package dev.dashboards.app.backup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Schema;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.StartupException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.postgresql.copy.CopyOut;

/** Writes the store to an archive from one snapshot, so servers can go on writing meanwhile. */
public record Backup(DatabaseAddress store, Consumer<String> say) {
    /** The file appears only once it is whole and on disk. It holds links' tokens, so only its owner may read it. */
    public void writeTo(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new StartupException(file + " exists already, and is left as it is.");
        }
        try {
            Path unfinished = Files.createTempFile(file.toAbsolutePath().resolveSibling("."), ".backup", ".unfinished");
            try {
                write(unfinished);
                Files.move(unfinished, file);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException | SQLException | JdbiException | FlywayException e) {
            throw new StartupException("Cannot write the backup " + file, e);
        }
    }

    private void write(Path file) throws IOException, SQLException {
        try (var pool = store.pool("backup", 3);
                Handle handle = Jdbi.open(pool);
                var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            handle.useTransaction(transaction -> {
                transaction.execute("set transaction isolation level repeatable read, read only");
                transaction.execute("set local time zone 'UTC'");
                try {
                    write(new Catalog(transaction), zip, pool);
                } catch (SQLException e) {
                    throw new IOException(e.getMessage(), e);
                }
            });
        }
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private void write(Catalog catalog, ZipOutputStream zip, DataSource pool) throws IOException, SQLException {
        Map<String, List<Integer>> migrations = new TreeMap<>();
        for (Schema schema : Schema.values()) {
            migrations.put(schema.sqlName(), schema.migrationsIn(catalog.handle()));
            schema.requireKnown(requireNonNull(migrations.get(schema.sqlName())), "The database at " + store, pool);
        }
        if (migrations.values().stream().allMatch(List::isEmpty)) {
            throw new StartupException(
                    "Nothing is stored at " + store + ". Is --data-dir or DASHBOARDS_DATABASE_URL the server's?");
        }
        List<Manifest.Part> parts = new ArrayList<>();
        for (String table : catalog.tables()) {
            List<String> columns = catalog.columnsOf(table);
            var progress = new Progress(table, say);
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
            CopyOut rows = catalog.copier().copyOut(Catalog.copy(table, columns) + " to stdout");
            for (byte[] row = rows.readFromCopy(); row != null; row = rows.readFromCopy()) {
                zip.write(row);
                progress.add(1);
            }
            parts.add(new Manifest.Part(table, columns, progress.finish()));
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new JsonMapper()
                .writerWithDefaultPrettyPrinter()
                .writeValueAsBytes(new Manifest(
                        Manifest.FORMAT,
                        Build.version(),
                        Instant.now().toString(),
                        migrations,
                        parts,
                        catalog.sequences())));
    }
}
