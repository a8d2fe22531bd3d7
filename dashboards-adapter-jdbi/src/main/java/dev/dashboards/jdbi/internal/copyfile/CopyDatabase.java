package dev.dashboards.jdbi.internal.copyfile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.duckdb.DuckDBDataSource;
import org.jspecify.annotations.Nullable;

/** The one DuckDB to which all copies are attached, so that they share its memory and threads. It starts when first used. */
public final class CopyDatabase implements AutoCloseable {
    /** Failures of one statement, which say nothing of the file. */
    private static final Pattern HARMLESS =
            Pattern.compile("(Conversion|Out of Range|Out of Memory|INTERRUPT|Invalid Input) Error.*", Pattern.DOTALL);

    private final Path parent;
    private final Set<String> fingerprints;
    private final CopyLimits limits;
    private @Nullable CopyFolder folder;
    private @Nullable Connection keepsItOpen;
    private @Nullable DataSource dataSource;

    public CopyDatabase(Path parent, Set<String> fingerprints, CopyLimits limits) {
        this.parent = parent;
        this.fingerprints = fingerprints;
        this.limits = limits;
    }

    public CopyLimits limits() {
        return limits;
    }

    public synchronized CopyFolder folder() throws IOException {
        if (folder == null) {
            folder = CopyFolder.claim(parent, fingerprints);
        }
        return folder;
    }

    /** After a fatal error it is another DuckDB, to which nothing is attached. */
    public synchronized DataSource dataSource() throws IOException, SQLException {
        if (dataSource == null || !isAlive()) {
            stop();
            var properties = new Properties();
            properties.putAll(Map.of(
                    "memory_limit",
                    limits.duckDbBytes() + "B",
                    "threads",
                    Integer.toString(limits.threads()),
                    "temp_directory",
                    folder().spillFolder().toString(),
                    "max_temp_directory_size",
                    limits.diskBytes() + "B",
                    "autoinstall_known_extensions",
                    "false",
                    "autoload_known_extensions",
                    "false"));
            var started = new DuckDBDataSource("jdbc:duckdb::memory:dashboards-" + UUID.randomUUID(), properties);
            keepsItOpen = started.getConnection();
            dataSource = started;
        }
        return dataSource;
    }

    /** Whether a failure of DuckDB's gives reason to check the file that it was using. */
    public static boolean mayBeDamage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException
                        && !HARMLESS.matcher(String.valueOf(cause.getMessage())).matches());
    }

    @Override
    public synchronized void close() throws IOException, SQLException {
        CopyFolder held = folder;
        try (held) {
            stop();
        }
    }

    private boolean isAlive() {
        try (Statement statement = requireNonNull(keepsItOpen).createStatement()) {
            return statement.execute("select 1");
        } catch (SQLException invalidated) {
            return false;
        }
    }

    private void stop() throws SQLException {
        Connection open = keepsItOpen;
        keepsItOpen = null;
        dataSource = null;
        if (open != null) {
            open.close();
        }
    }
}
