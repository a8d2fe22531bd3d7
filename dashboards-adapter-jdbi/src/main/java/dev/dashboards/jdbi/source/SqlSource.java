package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.ScanSource;
import java.time.Duration;
import java.util.function.Consumer;

/** A database that is reached through JDBC: a {@link PostgresSource} or a {@link TrinoSource}. */
public abstract sealed class SqlSource implements ScanSource permits PostgresSource, TrinoSource {
    static final int DEFAULT_CONNECTIONS = 8;

    final Sessions sessions;

    SqlSource(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return until(new Cancellation()).groups(scope, request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return until(new Cancellation()).rows(scope, request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        until(new Cancellation()).forEachRow(scope, request, timeout, action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return until(new Cancellation()).supportsGeography(timeout);
    }

    @Override
    public int maxStatements() {
        return sessions.maxConnections();
    }
}
