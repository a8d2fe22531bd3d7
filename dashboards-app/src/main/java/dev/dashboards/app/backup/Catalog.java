package dev.dashboards.app.backup;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** What the store's schemas hold, asked of the database so that a new table cannot be forgotten. */
record Catalog(Handle handle) {
    private static final String OURS = " in ('dashboards', 'dashboards_server')";

    /** Each after those that it refers to. Flyway's own are left out. */
    List<String> tables() {
        return handle.select("""
                        with recursive placed (oid, depth) as (
                            select oid, 0 from pg_class
                            where relkind = 'r' and relname <> 'schema_history' and relnamespace::regnamespace::text""" + OURS + """
                            union
                            select conrelid, depth + 1 from placed
                            join pg_constraint on contype = 'f' and confrelid = placed.oid and conrelid <> confrelid)
                        select relnamespace::regnamespace || '.' || relname from placed join pg_class using (oid)
                        where relnamespace::regnamespace::text""" + OURS + " group by 1 order by max(depth), 1")
                .mapTo(String.class)
                .list();
    }

    List<String> columnsOf(String table) {
        return handle.select(
                        "select attname from pg_attribute where attrelid = cast(? as regclass) and attnum > 0 and not attisdropped order by attnum",
                        table)
                .mapTo(String.class)
                .list();
    }

    /** Sequences know no snapshot, so each is at least as far on as the rows that were read. */
    Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        handle.select(
                        "select schemaname || '.' || sequencename, last_value from pg_sequences where last_value is not null and schemaname"
                                + OURS)
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .forEach(sequence -> values.put(sequence.getKey(), sequence.getValue()));
        return values;
    }

    CopyManager copier() throws SQLException {
        return handle.getConnection().unwrap(PGConnection.class).getCopyAPI();
    }

    static String copy(String table, List<String> columns) {
        return "copy " + table
                + columns.stream()
                        .map(column -> '"' + column.replace("\"", "\"\"") + '"')
                        .collect(joining(", ", " (", ")"));
    }
}
