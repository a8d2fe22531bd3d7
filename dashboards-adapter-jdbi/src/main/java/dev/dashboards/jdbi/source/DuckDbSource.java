package dev.dashboards.jdbi.source;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.jdbi.dialect.DuckDbDialect;
import javax.sql.DataSource;

/**
 * Runs queries on DuckDB, in this process. The host adds {@code org.duckdb:duckdb_jdbc}. Floats are read as decimals of at most 18
 * places, and there is no geography. Creating a source does not connect.
 */
@Beta
public final class DuckDbSource extends SqlSource {
    private DuckDbSource(DataSource dataSource, int maxConnections) {
        super(dataSource, new DuckDbDialect(), maxConnections);
    }

    /** A source that runs at most 8 statements at a time. */
    public static DuckDbSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that runs at most so many statements at a time; further ones wait within their timeout. */
    public static DuckDbSource of(DataSource dataSource, int maxConnections) {
        return new DuckDbSource(dataSource, maxConnections);
    }
}
