package dev.dashboards.app.support;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.StoreLocation;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGSimpleDataSource;

/** A database of its own on the one real PostgreSQL that the tests of a JVM share. */
public record TestDatabase(String url) {

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final DatabaseAddress SERVER = start();

    /** Its default zone is not UTC and its collation is not by code point, which no result may reveal. */
    public static TestDatabase create() {
        String name = "test" + COUNT.incrementAndGet();
        var admin = new TestDatabase(urlOf("postgres"));
        admin.execute("create database " + name + " template template0 locale_provider icu icu_locale 'tr'");
        admin.execute("alter database " + name + " set timezone = 'Asia/Kathmandu'");
        return new TestDatabase(urlOf(name));
    }

    /** A database whose encoding is not UTF-8, such as {@code LATIN1}. */
    public static TestDatabase createIn(String encoding) {
        String name = "test" + COUNT.incrementAndGet();
        new TestDatabase(urlOf("postgres"))
                .execute("create database " + name + " template template0 locale_provider libc locale 'C' encoding '"
                        + encoding + "'");
        return new TestDatabase(urlOf(name));
    }

    /** The same database for a new user, who has no rights yet. It is named like the database. */
    public TestDatabase asNewUser() {
        execute("create role " + name() + " login password 'secret'");
        return new TestDatabase(url.replaceFirst("\\?.*", "?user=" + name() + "&password=secret"));
    }

    public TestDatabase execute(String sql) {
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

    public DatabaseAddress address() {
        return new DatabaseAddress(url, null, null);
    }

    public DataSource dataSource() {
        var dataSource = new PGSimpleDataSource();
        dataSource.setUrl(url);
        return dataSource;
    }

    public String name() {
        return url.replaceFirst(".*/(\\w+)\\?.*", "$1");
    }

    private static String urlOf(String database) {
        return SERVER.url().replaceFirst("postgres$", database) + "?user=" + SERVER.user() + "&password="
                + SERVER.password();
    }

    private static DatabaseAddress start() {
        return new StoreLocation(Map.of(), Scratch.folder()).openForServer(Scratch.UNTIL_EXIT);
    }
}
