package dev.dashboards.jdbi.dialect;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;

/** Asks a MySQL or MariaDB server about its tables, names and character sets. */
final class MySqlCatalog {
    /** Those of the URL's database, or of all if it names none. */
    static final String TABLES = """
            select table_schema, table_name,
              concat(
                if(database() is null, concat('`', replace(table_schema, '`', '``'), '`.'), ''),
                if(table_name regexp '^[a-zA-Z][a-zA-Z0-9_]*$'
                     and not exists (select 1 from information_schema.keywords where cast(upper(word) as binary) = cast(upper(table_name) as binary)),
                   table_name, concat('`', replace(table_name, '`', '``'), '`'))),
              lower(table_name) not in ('flyway_schema_history', 'databasechangelog', 'databasechangeloglock')
            from information_schema.tables
            where table_type <> 'SEQUENCE'
              and if(database() is null, table_schema not in ('information_schema', 'mysql', 'performance_schema', 'sys'),
                     cast(table_schema as binary) = cast(database() as binary))
            order by 1, 2
            """;

    /** The error codes for an illegal mix of two, three or more collations, and for an impossible conversion. */
    private static final Set<Integer> INCOMPARABLE = Set.of(1267, 1270, 1271, 3854, 3988);

    private MySqlCatalog() {}

    static boolean hasTable(String name, SqlSession session) {
        return session.lookUp(Sql.of(
                        "select table_name from information_schema.tables where table_schema = database() and table_name = {0}",
                        Sql.parameter(name)))
                .contains(name);
    }

    /** Which words are reserved differs between versions, so the server is asked how it reads the name. */
    static boolean needsQuotes(String name, Connection connection) {
        if (!name.matches("[a-zA-Z][a-zA-Z0-9_]*")) {
            return true;
        }
        try (Statement statement = connection.createStatement();
                ResultSet row =
                        statement.executeQuery("select (" + name + ") from (select 'plain' as `" + name + "`) as t")) {
            return !row.next() || !"plain".equals(row.getString(1));
        } catch (SQLException reserved) {
            return true;
        }
    }

    /** The server refuses to compare a {@code latin1} column, for one, with a text that it could not hold. */
    static boolean canCompare(Sql test, Sql table, SqlSession session) {
        if (test.parameters().stream()
                .allMatch(value -> value.toString().chars().allMatch(each -> each < 128))) {
            return true;
        }
        try {
            session.query(Sql.of("select {0} from {1} limit 0", test, table), 0, row -> {});
            return true;
        } catch (SQLException e) {
            // Any other failure recurs in the statement itself.
            return !INCOMPARABLE.contains(e.getErrorCode());
        }
    }
}
