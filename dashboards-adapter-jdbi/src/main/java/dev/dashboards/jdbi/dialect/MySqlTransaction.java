package dev.dashboards.jdbi.dialect;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A read-only transaction on MySQL or MariaDB. Neither has settings that end with a transaction, so the session's own
 * are changed, and put back by {@link #close}.
 */
final class MySqlTransaction implements SqlDialect.Cleanup {
    /**
     * The modes that hosts' SQL may be written for. Others would change what ours means, as those that pad a {@code
     * char} or take an empty text for null do.
     */
    private static final Set<String> KEPT_MODES = Set.of(
            "ANSI_QUOTES",
            "IGNORE_SPACE",
            "NO_BACKSLASH_ESCAPES",
            "NO_UNSIGNED_SUBTRACTION",
            "ONLY_FULL_GROUP_BY",
            "PIPES_AS_CONCAT",
            "REAL_AS_FLOAT");

    /** Enough for a {@code text} column. By default a sort takes texts for equal whose first 1,024 bytes are. */
    private static final int SORTED_BYTES = 1 << 16;

    /** MariaDB refuses to sort unless the keys of 15 rows fit, at their longest. */
    private static final int SORT_BUFFER_BYTES = 16 << 20;

    private final Connection connection;
    private final boolean autoCommit;
    private final Map<String, Object> original = new LinkedHashMap<>();

    private MySqlTransaction(Connection connection) throws SQLException {
        this.connection = connection;
        this.autoCommit = connection.getAutoCommit();
    }

    static MySqlTransaction begin(Connection connection, long timeoutMillis) throws SQLException {
        var transaction = new MySqlTransaction(connection);
        try {
            transaction.start(timeoutMillis);
        } catch (SQLException e) {
            try (transaction) {
                throw e;
            }
        }
        return transaction;
    }

    /** A connection whose settings cannot be put back must not return to its pool. */
    @Override
    public void close() throws SQLException {
        try {
            execute("rollback and no chain no release");
            set(original);
        } catch (SQLException e) {
            connection.abort(Runnable::run);
            throw e;
        }
    }

    private void start(long timeoutMillis) throws SQLException {
        if (!autoCommit) {
            // Starting a transaction would commit one that is open.
            connection.rollback();
        }
        Map<String, Object> settings = settingsFor(timeoutMillis);
        remember(
                Stream.concat(settings.keySet().stream(), Stream.of("sql_mode")).toList());
        settings.put(
                "sql_mode",
                Arrays.stream(String.valueOf(original.get("sql_mode")).split(","))
                        .filter(KEPT_MODES::contains)
                        .collect(Collectors.joining(",")));
        set(settings);
        execute("start transaction read only");
    }

    private Map<String, Object> settingsFor(long timeoutMillis) throws SQLException {
        long seconds = TimeUnit.MILLISECONDS.toSeconds(timeoutMillis + 999);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("time_zone", "+00:00");
        settings.put("div_precision_increment", MySqlColumns.SCALE);
        settings.put("max_sort_length", SORTED_BYTES);
        settings.put("sort_buffer_size", SORT_BUFFER_BYTES);
        settings.put("sql_select_limit", new BigDecimal(Long.toUnsignedString(-1)));
        settings.put("lock_wait_timeout", seconds);
        // The server waits for the reader of an export.
        settings.put("net_write_timeout", seconds);
        if (connection.getMetaData().getDatabaseProductVersion().contains("MariaDB")) {
            settings.put("max_statement_time", BigDecimal.valueOf(timeoutMillis, 3));
        } else {
            settings.put("max_execution_time", timeoutMillis);
        }
        return settings;
    }

    private void remember(List<String> names) throws SQLException {
        String values = names.stream().map(name -> "@@session." + name).collect(Collectors.joining(", "));
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select " + values + " limit 1")) {
            row.next();
            for (int i = 0; i < names.size(); i++) {
                original.put(
                        names.get(i),
                        row.getObject(i + 1) instanceof Number ? row.getBigDecimal(i + 1) : row.getString(i + 1));
            }
        }
    }

    /** The values are ours or the server's: numbers, and the names of zones and modes. */
    private void set(Map<String, Object> settings) throws SQLException {
        if (!settings.isEmpty()) {
            execute(settings.entrySet().stream()
                    .map(setting -> "session " + setting.getKey() + " = " + literal(setting.getValue()))
                    .collect(Collectors.joining(", ", "set ", "")));
        }
    }

    /** Under the mode {@code EMPTY_STRING_IS_NULL}, an empty text cannot be written in quotes. */
    private static String literal(Object value) {
        if (value instanceof String text) {
            return text.isEmpty() ? "space(0)" : "'" + text.replace("'", "''") + "'";
        }
        return value.toString();
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
