package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.Scans;
import javax.sql.DataSource;

/**
 * Runs queries on Trino. The host adds {@code io.trino:trino-jdbc}, and writes its queries' SQL in Trino's dialect.
 * Floats are read as decimals of ten places, and there is no geography. Creating a source does not connect.
 */
public final class TrinoSource extends SqlSource {

    private TrinoSource(Sessions sessions) {
        super(sessions);
    }

    /** A source that runs at most 8 statements at a time. */
    public static TrinoSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that runs at most so many statements at a time; further ones wait within their timeout. */
    public static TrinoSource of(DataSource dataSource, int maxConnections) {
        return new TrinoSource(Sessions.of(dataSource, new TrinoDialect(), maxConnections));
    }

    @Override
    public Scans until(Cancellation cancellation) {
        return new SqlScans(sessions, cancellation);
    }
}
