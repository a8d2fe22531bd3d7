package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;

/**
 * Runs queries on PostgreSQL 14 or later. Each statement has a read-only transaction of its own with a timeout, and
 * changes no setting beyond that transaction. Creating a source does not connect.
 */
public final class PostgresSource implements QuerySource {

    private static final int DEFAULT_CONNECTIONS = 8;

    private final Sessions sessions;
    private final Introspection introspection = new Introspection();

    private PostgresSource(Sessions sessions) {
        this.sessions = sessions;
    }

    /** A source that takes at most 8 connections at a time. */
    public static PostgresSource of(DataSource dataSource) {
        return of(dataSource, DEFAULT_CONNECTIONS);
    }

    /** A source that takes at most so many connections at a time; further statements wait within their timeout. */
    public static PostgresSource of(DataSource dataSource, int maxConnections) {
        if (maxConnections < 1) {
            throw new InvalidInputException("maxConnections", "must be greater than 0");
        }
        return new PostgresSource(new Sessions(dataSource, maxConnections));
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        List<Groups.Group> groups = new ArrayList<>();
        sessions.run(
                timeout,
                session -> session.forEach(statements(scope, session).groups(request), row -> {
                    List<ColumnType> types =
                            request.keys().stream().map(GroupKey::type).toList();
                    groups.add(new Groups.Group(Values.read(row, types), Values.number(row, types.size() + 1)));
                }));
        return new Groups(atMost(request.limit(), groups), groups.size() > request.limit());
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        List<Row> rows = new ArrayList<>();
        List<ColumnType> types = typesOf(request);
        sessions.run(
                timeout,
                session -> session.forEach(
                        statements(scope, session).page(request), row -> rows.add(Values.read(row, types))));
        return new Rows(atMost(request.limit(), rows), rows.size() > request.limit());
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        List<ColumnType> types = typesOf(request);
        sessions.run(
                timeout,
                session -> session.stream(
                        statements(scope, session).allRows(request), row -> action.accept(Values.read(row, types))));
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        if (!introspection.hasSeenPostgis()) {
            sessions.run(timeout, introspection::lookForPostgis);
        }
        return introspection.hasSeenPostgis();
    }

    private Statements statements(Scope scope, Session session) {
        return new Statements(scope, new Expressions(scope, introspection, session));
    }

    private static List<ColumnType> typesOf(RowsRequest request) {
        return request.fields().stream().map(Field::type).toList();
    }

    /** Statements ask for one more than the limit, to learn whether there is more. */
    private static <T> List<T> atMost(int limit, List<T> found) {
        return found.subList(0, Math.min(limit, found.size()));
    }
}
