package dev.dashboards.jdbi.support;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import javax.sql.PooledConnection;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGConnectionPoolDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A database of its own on the one real PostgreSQL that the tests of a JVM share. */
public record TestPostgres(String url) {

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final EmbeddedPostgres SERVER = start();

    /** Its default zone is not UTC and its collation is not by code point, which no result may reveal. */
    public static TestPostgres create() {
        String name = "test" + COUNT.incrementAndGet();
        new TestPostgres(urlOf("postgres"))
                .execute("create database " + name + " template template0 locale_provider icu icu_locale 'tr'")
                .execute("alter database " + name + " set timezone = 'Asia/Kathmandu'");
        return new TestPostgres(urlOf(name));
    }

    public TestPostgres execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
            return this;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first column of each row. */
    public List<String> select(String sql) {
        return Jdbi.create(url)
                .withHandle(
                        handle -> handle.createQuery(sql).mapTo(String.class).list());
    }

    /** Opens a new connection each time. */
    public DataSource dataSource() {
        var dataSource = new PGSimpleDataSource();
        dataSource.setUrl(url);
        return dataSource;
    }

    public String name() {
        return url.replaceFirst(".*/(\\w+)\\?.*", "$1");
    }

    private static String urlOf(String database) {
        return SERVER.getJdbcUrl("postgres", database);
    }

    /** It stops, and deletes its data, when the JVM ends. */
    private static EmbeddedPostgres start() {
        try {
            return EmbeddedPostgres.builder()
                    .setLocaleConfig("locale", "C")
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keeps one connection for each thread, for a test that runs many statements. They end with the server. */
    public DataSource reusedConnections() {
        var pooled = new PGConnectionPoolDataSource();
        pooled.setUrl(url);
        return new PGSimpleDataSource() {
            private final transient Map<Thread, PooledConnection> connections = new ConcurrentHashMap<>();

            @Override
            public Connection getConnection() throws SQLException {
                if (!connections.containsKey(Thread.currentThread())) {
                    connections.put(Thread.currentThread(), pooled.getPooledConnection());
                }
                return connections.get(Thread.currentThread()).getConnection();
            }
        };
    }
}
