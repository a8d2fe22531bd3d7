package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.domain.testkit.SampleTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * A real server on loopback that the tests of a JVM share: Debian's MariaDB, or the MySQL whose folder the system
 * property {@code mysql.home} names. Its defaults are unusual on purpose, which no result may reveal.
 */
final class MySqlServer {
    private static final String MYSQL_HOME = System.getProperty("mysql.home");
    private static final Path MARIADB = Path.of("/usr/sbin/mariadbd");

    /** The driver takes a password in a URL as it is written. */
    static final String PASSWORD = "p+w%41";

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static int port;

    private MySqlServer() {}

    /** For {@code @EnabledIf}. In CI a missing server fails the tests. */
    static boolean isAvailable() {
        return MYSQL_HOME != null || Files.exists(MARIADB) || "true".equals(System.getenv("CI"));
    }

    static boolean isMariaDb() {
        return MYSQL_HOME == null;
    }

    /** A new database, whose collation ignores case, accents and trailing spaces. */
    static synchronized Database create() {
        if (port == 0) {
            port = start();
        }
        String name = "test" + COUNT.incrementAndGet();
        new Database(urlOf(port, "")).execute("create database " + name + " collate utf8mb4_general_ci");
        return new Database(urlOf(port, name));
    }

    /** The sum of some of the counters that the server keeps for a pool's only connection. */
    static long count(DataSource pool, String counters) {
        try (Handle handle = Jdbi.open(pool)) {
            return handle.createQuery("show session status like '" + counters + "'")
                    .map(row -> Long.valueOf(row.getColumn(2, String.class)))
                    .reduce(0L, Long::sum);
        }
    }

    /** One database on the server. */
    record Database(String url) {
        DatabaseAddress address() {
            return new DatabaseAddress(url, null, null);
        }

        HikariDataSource pool(int size) {
            return Scratch.UNTIL_EXIT.add(address().pool("mysql", size));
        }

        /** Runs statements in UTC, and in a mode that lets them store invalid dates. */
        Database execute(String... statements) {
            try (Handle handle = open();
                    Statement statement = handle.getConnection().createStatement()) {
                for (String sql : statements) {
                    statement.execute(sql);
                }
                return this;
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        /** @param columns each as its name and type */
        Database create(String table, List<String> columns, List<Row> rows) {
            execute("create table " + table + " (" + String.join(", ", columns) + ")");
            String slots = "(" + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
            try (Handle handle = open()) {
                handle.execute(
                        "insert into " + table + " values "
                                + String.join(", ", Collections.nCopies(rows.size(), slots)),
                        rows.stream()
                                .flatMap(row -> row.values().stream())
                                .map(value -> value instanceof Instant time
                                        ? LocalDateTime.ofInstant(time, ZoneOffset.UTC)
                                                .toString()
                                        : value instanceof LocalDate ? value.toString() : value)
                                .toArray());
            }
            return this;
        }

        /** Makes a table of the contract's rows. */
        Database createSamples(String table) {
            return create(
                    table,
                    SampleTable.SQL_COLUMNS.stream()
                            .map(column -> column.replace(" with time zone", " null"))
                            .toList(),
                    SampleTable.rowsWithTenants());
        }

        /** The first column of each row. */
        List<String> select(String sql) {
            try (Handle handle = open()) {
                return handle.createQuery(sql).mapTo(String.class).list();
            }
        }

        private Handle open() {
            Handle handle = Jdbi.open(address()::connect);
            handle.execute("set time_zone = '+00:00', sql_mode = 'ALLOW_INVALID_DATES', div_precision_increment = 4");
            return handle;
        }
    }

    private static String urlOf(int port, String database) {
        return (isMariaDb() ? "jdbc:mariadb" : "jdbc:mysql") + "://127.0.0.1:" + port + "/" + database
                + "?user=test&password=" + PASSWORD;
    }

    private static int start() {
        int free = Scratch.freePort();
        Path folder = Scratch.folder();
        Path log = folder.resolve("log");
        Path users = Scratch.file(
                "users.sql",
                "create user test@'127.0.0.1' identified by '" + PASSWORD
                        + "';\ngrant all on *.* to test@'127.0.0.1' with grant option;\n");
        List<String> common = List.of(
                "--no-defaults",
                "--user=" + System.getProperty("user.name"),
                "--datadir=" + folder.resolve("data"),
                "--innodb-buffer-pool-size=32M",
                "--innodb-flush-log-at-trx-commit=0",
                isMariaDb() ? "--innodb-log-file-size=8M" : "--loose-innodb-redo-log-capacity=8M");
        String server = isMariaDb() ? MARIADB.toString() : MYSQL_HOME + "/bin/mysqld";
        try {
            Process install = isMariaDb()
                    ? run(log, "mariadb-install-db", common, "--skip-test-db", "--skip-name-resolve")
                    : run(log, server, common, "--initialize-insecure");
            assertThat(install.waitFor()).as(Scratch.read(log)).isZero();
            Process running = run(
                    log,
                    server,
                    common,
                    "--bind-address=127.0.0.1",
                    "--port=" + free,
                    "--socket=" + folder.resolve("socket"),
                    "--init-file=" + users,
                    "--skip-name-resolve",
                    "--skip-log-bin",
                    "--loose-mysqlx=off",
                    "--default-time-zone=+05:45",
                    "--div-precision-increment=0",
                    "--sql-mode=TRADITIONAL,ONLY_FULL_GROUP_BY");
            Scratch.UNTIL_EXIT.add(() -> running.destroyForcibly().waitFor());
            var address = new DatabaseAddress(urlOf(free, ""), null, null);
            Concurrency.await(
                    "the server has started",
                    () -> !running.isAlive() || address.whyUnreachable().isEmpty());
            assertThat(running.isAlive()).as(Scratch.read(log)).isTrue();
            return free;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("These tests need Debian's mariadb-server, or -Dmysql.home", e);
        }
    }

    private static Process run(Path log, String program, List<String> common, String... more) throws IOException {
        return new ProcessBuilder(Stream.of(List.of(program), common, List.of(more))
                        .flatMap(List::stream)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }
}
