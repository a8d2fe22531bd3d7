package dev.dashboards.jdbi.source;

import dev.dashboards.jdbi.dialect.PostgresDialect;
import javax.sql.DataSource;

/**
 * Runs queries on PostgreSQL 14 or later. Each statement has a read-only transaction of its own with a timeout, and
 * changes no setting beyond that transaction. Creating a source does not connect.
 */
public final class PostgresSource extends SqlSource {

    private PostgresSource(DataSource dataSource, int maxConnections) {
        super(dataSource, new PostgresDialect(), maxConnections);
    }

    /** A source that takes at most 8 connections at a time. */
    public static PostgresSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that takes at most so many connections at a time; further statements wait within their timeout. */
    public static PostgresSource of(DataSource dataSource, int maxConnections) {
        return new PostgresSource(dataSource, maxConnections);
    }
}
