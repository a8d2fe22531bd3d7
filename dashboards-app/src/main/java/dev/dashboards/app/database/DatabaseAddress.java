package dev.dashboards.app.database;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.jdbi.dialect.DuckDbDialect;
import dev.dashboards.jdbi.dialect.PostgresDialect;
import dev.dashboards.jdbi.dialect.SqlDialect;
import dev.dashboards.jdbi.dialect.SqlDialects;
import dev.dashboards.jdbi.store.Poolers;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How to connect to one database. Its text leaves out what may be secret. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {

    public static final String NOT_A_URL =
            "must be a JDBC URL, such as jdbc:postgresql://localhost:5432/shop?user=shop";

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration DUCKDB_IDLE_TIME = Duration.ofSeconds(10);
    private static final Pattern DUCKDB_READ_ONLY =
            Pattern.compile("(?i);\\s*(access_mode\\s*=\\s*read_only|duckdb\\.read_only\\s*=\\s*true)");

    /** Whether it can be the store's URL, which must name PostgreSQL. */
    public static boolean isValid(String url) {
        return new PostgresDialect().acceptsUrl(url);
    }

    /** Whether it can be a data source's URL, which may name any database that has a dialect. */
    public static boolean isValidForSource(String url) {
        return SqlDialects.builtIn().forUrl(url).isPresent();
    }

    /** The dialect of its URL, which must be valid for a source. */
    public SqlDialect dialect() {
        return SqlDialects.builtIn().forUrl(url).orElseThrow(() -> new IllegalStateException(this + " " + NOT_A_URL));
    }

    /** A pool that opens its first connection when one is wanted, and recovers when the database comes back. */
    public HikariDataSource pool(String name, int size) {
        var pool = new HikariDataSource();
        pool.setPoolName(name);
        pool.setJdbcUrl(dialect().driverUrl(url));
        pool.setDataSourceProperties(properties());
        pool.setMaximumPoolSize(size);
        pool.setMinimumIdle(1);
        if (dialect() instanceof DuckDbDialect) {
            // No other process can write to a file while a connection to it is open.
            pool.setMinimumIdle(0);
            pool.setIdleTimeout(DUCKDB_IDLE_TIME.toMillis());
            // The driver fails unless the pool asks for the mode that the file was opened in.
            pool.setReadOnly(properties().containsKey("access_mode")
                    || DUCKDB_READ_ONLY.matcher(url).find());
        }
        pool.setConnectionTimeout(CONNECT_TIMEOUT.toMillis());
        pool.setValidationTimeout(CONNECT_TIMEOUT.toMillis() / 2);
        pool.setInitializationFailTimeout(-1);
        return pool;
    }

    /** A pool for the store, whose statements repeat. They are prepared by name, unless a pooler is in the way. */
    public HikariDataSource storePool(int size) {
        boolean isPooled;
        try (Connection connection = connect()) {
            isPooled = Poolers.isPooled(connection);
        } catch (SQLException e) {
            throw new StartupException("Cannot reach the database at " + this, e);
        }
        HikariDataSource pool = pool("store", size);
        if (!isPooled) {
            pool.getDataSourceProperties().remove("prepareThreshold");
        }
        return pool;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(dialect().driverUrl(url), properties());
    }

    /** Connects once, and says in one line why that failed. */
    public Optional<String> whyUnreachable() {
        // Trino's driver connects only for a statement.
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("select 1");
            return Optional.empty();
        } catch (SQLException e) {
            String reason = e.getCause() instanceof UnknownHostException
                    ? "The host is unknown."
                    : String.valueOf(e.getMessage());
            return Optional.of("Cannot reach the database at " + this + ": "
                    + reason.lines().findFirst().orElse(""));
        }
    }

    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }

    private Properties properties() {
        var properties = new Properties();
        properties.putAll(dialect().connectionProperties(url, CONNECT_TIMEOUT));
        if (user != null) {
            properties.setProperty("user", user);
        }
        if (password != null) {
            properties.setProperty("password", password);
        }
        return properties;
    }
}
