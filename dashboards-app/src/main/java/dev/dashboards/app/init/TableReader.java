package dev.dashboards.app.init;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.source.SqlTypes;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one table's columns and keys, and samples its first rows. Its time does not grow with the table. */
final class TableReader {
    static final int SAMPLED_ROWS = 10_000;
    static final int COUNTED_ROWS = 50_000;
    private static final int SAMPLED_CHARACTERS = 500;

    /** A foreign key as the database declares it, before its target has been read. */
    record DeclaredKey(List<String> columns, String targetSchema, String targetName, List<String> targetColumns) {}

    private final Database database;
    private final DatabaseMetaData metaData;
    private final Map<String, String> spellings = new HashMap<>();

    TableReader(Database database) throws SQLException {
        this.database = database;
        this.metaData = database.connection().getMetaData();
    }

    Table read(TableList.Listed listed) throws SQLException {
        List<Table.Column> columns = sampled(listed, described(listed));
        long rows = database.query(
                "select count(*) from (" + database.firstRows("select 1 as one from " + listed.sql(), COUNTED_ROWS)
                        + ") as counted",
                List.of(),
                row -> row.next() ? row.getLong(1) : 0);
        Map<String, Table.Column> byName =
                columns.stream().collect(Collectors.toMap(Table.Column::name, column -> column));
        List<List<Table.Column>> keys = uniqueKeys(listed).stream()
                .filter(byName.keySet()::containsAll)
                .map(names -> names.stream()
                        .map(name -> requireNonNull(byName.get(name)))
                        .toList())
                .distinct()
                .toList();
        return new Table(listed.schema(), listed.name(), listed.sql(), columns, keys, rows);
    }

    Collection<DeclaredKey> foreignKeys(Table table) throws SQLException {
        Map<List<String>, DeclaredKey> keys = new LinkedHashMap<>();
        try (ResultSet rows = metaData.getImportedKeys(catalogOf(table.schema()), table.schema(), table.name())) {
            while (rows.next()) {
                String schema =
                        rows.getString(database.vendor().hasSchemasAsCatalogs() ? "PKTABLE_CAT" : "PKTABLE_SCHEM");
                String target = rows.getString("PKTABLE_NAME");
                DeclaredKey key = keys.computeIfAbsent(
                        List.of(rows.getString("FK_NAME"), target),
                        name -> new DeclaredKey(new ArrayList<>(), schema, target, new ArrayList<>()));
                key.columns().add(rows.getString("FKCOLUMN_NAME"));
                key.targetColumns().add(rows.getString("PKCOLUMN_NAME"));
            }
        } catch (SQLFeatureNotSupportedException hasNoKeys) {
            return List.of();
        }
        return keys.values();
    }

    private @Nullable String catalogOf(String schema) {
        return database.vendor().hasSchemasAsCatalogs() ? schema : null;
    }

    /** A name as a statement must spell it. */
    private String spell(String name) throws SQLException {
        String known = spellings.get(name);
        if (known == null) {
            known = database.spell(name);
            spellings.put(name, known);
        }
        return known;
    }

    private List<Table.Column> described(TableList.Listed table) throws SQLException {
        List<Table.Column> columns = new ArrayList<>();
        try (PreparedStatement statement = database.connection().prepareStatement("select * from " + table.sql())) {
            ResultSetMetaData described = statement.getMetaData();
            for (int i = 1; i <= described.getColumnCount(); i++) {
                String name = described.getColumnLabel(i);
                columns.add(new Table.Column(
                        name,
                        Names.lowerWords(name),
                        spell(name),
                        database.dialect().typeName(described, i),
                        SqlTypes.of(described, i).orElse(null),
                        described.isNullable(i) == ResultSetMetaData.columnNoNulls,
                        new Sample.Builder(false).build()));
            }
        } finally {
            database.endTransaction();
        }
        return columns;
    }

    private List<Table.Column> sampled(TableList.Listed table, List<Table.Column> columns) throws SQLException {
        List<Sample.Builder> samples = columns.stream()
                .map(column -> new Sample.Builder(column.type() == ColumnType.TEXT))
                .toList();
        String values = columns.stream().map(this::sampledValue).collect(Collectors.joining(", "));
        database.query(
                database.firstRows("select " + values + " from " + table.sql(), SAMPLED_ROWS), List.of(), rows -> {
                    while (rows.next()) {
                        for (int i = 0; i < samples.size(); i++) {
                            samples.get(i).add(Database.text(rows, i + 1));
                        }
                    }
                    return true;
                });
        return IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Table.Column column = columns.get(i);
                    return new Table.Column(
                            column.name(),
                            column.words(),
                            column.sql(),
                            column.databaseType(),
                            column.type(),
                            column.isNotNull(),
                            samples.get(i).build());
                })
                .toList();
    }

    private String sampledValue(Table.Column column) {
        if (column.type() == null || column.type() == ColumnType.GEOGRAPHY) {
            return "null";
        }
        return column.type() == ColumnType.UUID
                ? column.sql()
                : "substr(" + database.vendor().asText(database.valueOf(column)) + ", 1, " + SAMPLED_CHARACTERS + ")";
    }

    /** A partial index does not make a column unique. */
    private List<List<String>> uniqueKeys(TableList.Listed table) throws SQLException {
        List<String> primary = new ArrayList<>();
        Map<String, List<String>> indexes = new LinkedHashMap<>();
        try (ResultSet rows = metaData.getPrimaryKeys(catalogOf(table.schema()), table.schema(), table.name())) {
            while (rows.next()) {
                primary.add(rows.getString("COLUMN_NAME"));
            }
        }
        try (ResultSet rows =
                metaData.getIndexInfo(catalogOf(table.schema()), table.schema(), table.name(), true, true)) {
            while (rows.next()) {
                if (rows.getString("FILTER_CONDITION") == null) {
                    indexes.computeIfAbsent(rows.getString("INDEX_NAME"), name -> new ArrayList<>())
                            .add(rows.getString("COLUMN_NAME"));
                }
            }
        } catch (SQLFeatureNotSupportedException hasNoIndexes) {
            return primary.isEmpty() ? List.of() : List.of(primary);
        }
        return Stream.concat(Stream.of(primary), indexes.values().stream())
                .filter(key -> !key.isEmpty())
                .toList();
    }
}
