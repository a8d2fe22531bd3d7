package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A registry that finds a dialect by its JDBC URL. It is immutable. */
@Beta
public final class SqlDialects {
    private final List<SqlDialect> dialects;

    private SqlDialects(List<SqlDialect> dialects) {
        this.dialects = dialects;
    }

    /** PostgreSQL, Trino, MySQL with MariaDB, and DuckDB. A dialect needs its driver only once it is used. */
    public static SqlDialects builtIn() {
        return new SqlDialects(
                List.of(new PostgresDialect(), new TrinoDialect(), new MySqlDialect(), new DuckDbDialect()));
    }

    /** This registry with one more dialect, which is asked before the others. */
    public SqlDialects with(SqlDialect dialect) {
        return new SqlDialects(
                Stream.concat(Stream.of(dialect), dialects.stream()).toList());
    }

    /** The first dialect that accepts the URL; empty if none does. */
    public Optional<SqlDialect> forUrl(String url) {
        return dialects.stream().filter(dialect -> dialect.acceptsUrl(url)).findFirst();
    }
}
