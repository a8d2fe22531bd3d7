package dev.dashboards.app.database;

import com.zaxxer.hikari.HikariDataSource;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/** How to connect to one database. Its text leaves out what may be secret. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {

    public static final String NOT_A_URL =
            "must be a JDBC URL, such as jdbc:postgresql://localhost:5432/shop?user=shop";

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    /** The driver takes {@code user:password@} for part of the host's name, and would then print it. */
    public static boolean isValid(String url) {
        return !url.replaceFirst("\\?.*", "").contains("@") && Driver.parseURL(url, null) != null;
    }

    /** Whether it can be a data source's URL, which may also name Trino. */
    public static boolean isValidForSource(String url) {
        return isValid(url) || url.matches("jdbc:trino://[^@/?\\s]+([/?].*)?");
    }

    public boolean isTrino() {
        return url.startsWith("jdbc:trino:");
    }

    /** A pool that opens its first connection when one is wanted, and recovers when the database comes back. */
    public HikariDataSource pool(String name, int size) {
        var pool = new HikariDataSource();
        pool.setPoolName(name);
        pool.setJdbcUrl(url);
        pool.setDataSourceProperties(properties());
        pool.setMaximumPoolSize(size);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(CONNECT_TIMEOUT.toMillis());
        pool.setValidationTimeout(CONNECT_TIMEOUT.toMillis() / 2);
        pool.setInitializationFailTimeout(-1);
        return pool;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, properties());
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
        if (isTrino()) {
            // Its driver refuses a property that the URL has too. Preparing apart costs each statement a second one.
            Map.of("source", "dashboards", "explicitPrepare", "false").forEach((name, value) -> {
                if (!url.matches(".*[?&]" + name + "=.*")) {
                    properties.setProperty(name, value);
                }
            });
        } else {
            properties.setProperty("ApplicationName", "dashboards");
            properties.setProperty("connectTimeout", Long.toString(CONNECT_TIMEOUT.toSeconds()));
            properties.setProperty("loginTimeout", Long.toString(CONNECT_TIMEOUT.toSeconds()));
            properties.setProperty("tcpKeepAlive", "true");
        }
        if (user != null) {
            properties.setProperty("user", user);
        }
        if (password != null) {
            properties.setProperty("password", password);
        }
        return properties;
    }
}
