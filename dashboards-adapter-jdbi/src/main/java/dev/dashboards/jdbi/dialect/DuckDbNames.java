package dev.dashboards.jdbi.dialect;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** A DuckDB file's tables and columns, as a person would write them. */
final class DuckDbNames {
    /** Every schema of the file. A name is quoted only where it must be. */
    static final String TABLES = """
            with spelled as (
              select name, case when regexp_full_match(name, '[a-z_][a-z0-9_]*') and name not in
                                  (select keyword_name from duckdb_keywords() where keyword_category <> 'unreserved')
                           then name else '"' || replace(name, '"', '""') || '"' end as sql
              from (select table_name as name from information_schema.tables
                    union select table_schema from information_schema.tables))
            select table_schema, table_name, if(table_schema = current_schema(), '', s.sql || '.') || t.sql, true
            from information_schema.tables join spelled s on s.name = table_schema join spelled t on t.name = table_name
            where table_catalog = current_database()
            order by table_schema <> current_schema(), 1, 2
            """;

    private DuckDbNames() {}

    static boolean needsQuotes(String name, Connection connection) throws SQLException {
        if (!name.matches("[a-z_][a-z0-9_]*")) {
            return true;
        }
        try (PreparedStatement statement = connection.prepareStatement(
                "select 1 from duckdb_keywords() where keyword_name = ? and keyword_category <> 'unreserved'")) {
            statement.setString(1, name);
            try (ResultSet keyword = statement.executeQuery()) {
                return keyword.next();
            }
        }
    }
}
