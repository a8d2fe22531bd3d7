package dev.dashboards.app.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlDialect;
import dev.dashboards.jdbi.source.SqlTypes;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a database's tables look like. It changes nothing. */
final class Tables {
    static final int SAMPLED_ROWS = 10_000;
    private static final int SAMPLE_SECONDS = 20;

    /** It is wanted by default unless it is a partition, or belongs to an extension, a migration tool or us. */
    record Listed(String schema, String name, String sql, boolean isWantedByDefault) {}

    private final Connection connection;
    private final SqlDialect dialect;

    Tables(Connection connection, SqlDialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    /** Those that are named, or all if none is. */
    List<Listed> choose(List<String> names) throws SQLException {
        List<Listed> all = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(dialect.tableListing())) {
            while (rows.next()) {
                all.add(new Listed(rows.getString(1), rows.getString(2), rows.getString(3), rows.getBoolean(4)));
            }
        }
        return names.isEmpty()
                ? all.stream().filter(Listed::isWantedByDefault).toList()
                : names.stream().map(name -> find(all, name)).distinct().toList();
    }

    Table read(Listed table) throws SQLException {
        List<String> key = new ArrayList<>();
        try (ResultSet rows = connection.getMetaData().getPrimaryKeys(null, table.schema(), table.name())) {
            while (rows.next()) {
                key.add(rows.getString("COLUMN_NAME"));
            }
        }
        List<Table.Column> columns = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement("select * from " + table.sql())) {
            ResultSetMetaData described = statement.getMetaData();
            for (int i = 1; i <= described.getColumnCount(); i++) {
                String name = described.getColumnLabel(i);
                ColumnType type = SqlTypes.of(described, i).orElse(null);
                String sql = dialect.spell(name, connection);
                columns.add(new Table.Column(
                        name,
                        sql,
                        described.getColumnTypeName(i),
                        type,
                        key.equals(List.of(name)),
                        sample(table, sql, type)));
            }
        }
        return new Table(table.schema(), table.name(), table.sql(), columns);
    }

    private Table.Sample sample(Listed table, String column, @Nullable ColumnType type) throws SQLException {
        if (type == null || type == ColumnType.GEOGRAPHY) {
            return new Table.Sample(0, 0, null, null);
        }
        try (Statement statement = connection.createStatement()) {
            statement.setQueryTimeout(SAMPLE_SECONDS);
            Sql values = dialect.page(
                    Sql.raw("select cast(" + column + " as varchar) as v from " + table.sql()), 0, SAMPLED_ROWS);
            try (ResultSet row = statement.executeQuery(
                    "select count(v), count(distinct v), min(v), max(v) from (" + values.text() + ") as sample")) {
                row.next();
                return new Table.Sample(row.getLong(1), row.getLong(2), row.getString(3), row.getString(4));
            }
        }
    }

    /** By its exact name if there is one, with or without schema and quotes, and else whatever the case. */
    private static Listed find(List<Listed> all, String wanted) {
        // Under the C locale, Java has replaced each byte of an argument that is not ASCII.
        List<BiPredicate<String, String>> likenesses = List.of(
                String::equals,
                (name, given) -> name.equals(given.replace("\"", "")),
                (name, given) ->
                        new String(name.getBytes(UTF_8), StandardCharsets.US_ASCII).equals(given.replace("\"", "")),
                String::equalsIgnoreCase);
        return likenesses.stream()
                .flatMap(alike -> all.stream()
                        .filter(table -> Stream.of(table.name(), table.schema() + "." + table.name(), table.sql())
                                .anyMatch(name -> alike.test(name, wanted))))
                .findFirst()
                .orElseThrow(() ->
                        new StartupException("The database has no table '" + wanted + "' that this user may read."));
    }
}
