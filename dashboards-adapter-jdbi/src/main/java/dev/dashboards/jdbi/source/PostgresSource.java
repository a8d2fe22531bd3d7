package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.ScanSource;
import java.time.Duration;
import javax.sql.DataSource;

/**
 * Runs queries on PostgreSQL 14 or later. Each statement has a read-only transaction of its own with a timeout, and
 * changes no setting beyond that transaction. Creating a source does not connect.
 */
public final class PostgresSource extends SqlSource {
    private final PostgresCatalog catalog;

    private PostgresSource(Sessions sessions, Cancellation cancellation, PostgresCatalog catalog) {
        super(sessions, cancellation);
        this.catalog = catalog;
    }

    /** A source that takes at most 8 connections at a time. */
    public static PostgresSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that takes at most so many connections at a time; further statements wait within their timeout. */
    public static PostgresSource of(DataSource dataSource, int maxConnections) {
        var catalog = new PostgresCatalog();
        return new PostgresSource(
                Sessions.of(dataSource, new PostgresDialect(catalog), maxConnections), new Cancellation(), catalog);
    }

    @Override
    public ScanSource until(Cancellation cancelled) {
        return new PostgresSource(sessions, cancelled, catalog);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return catalog.hasSeenPostgis() || sessions.run(timeout, cancellation, catalog::lookForPostgis);
    }
}
