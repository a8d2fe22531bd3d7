package dev.dashboards.jdbi.source;

import dev.dashboards.jdbi.dialect.TrinoDialect;
import javax.sql.DataSource;

/**
 * Runs queries on Trino. The host adds {@code io.trino:trino-jdbc}, and writes its queries' SQL in Trino's dialect.
 * Floats are read as decimals of ten places, and there is no geography. Creating a source does not connect.
 */
public final class TrinoSource extends SqlSource {

    private TrinoSource(DataSource dataSource, int maxConnections) {
        super(dataSource, new TrinoDialect(), maxConnections);
    }

    /** A source that runs at most 8 statements at a time. */
    public static TrinoSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that runs at most so many statements at a time; further ones wait within their timeout. */
    public static TrinoSource of(DataSource dataSource, int maxConnections) {
        return new TrinoSource(dataSource, maxConnections);
    }
}
