package dev.dashboards.jdbi.source;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.SessionSettings;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.dialect.NotFiniteException;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;

/** A database that is reached through JDBC, in any {@link SqlDialect}. Creating a source does not connect. */
public abstract sealed class SqlSource implements QuerySource
        permits PostgresSource, TrinoSource, MySqlSource, DuckDbSource, SqlSource.InDialect {
    static final int DEFAULT_CONNECTIONS = 8;

    private final Sessions sessions;
    private final Set<AggregateFunction> functions;
    private volatile boolean hasSeenGeography;

    SqlSource(DataSource dataSource, SqlDialect dialect, int maxConnections) {
        this(Sessions.of(dataSource, dialect, maxConnections));
    }

    private SqlSource(Sessions sessions) {
        this.sessions = sessions;
        this.functions = Set.copyOf(sessions.dialect().functions());
    }

    /**
     * A source that takes at most so many connections at a time; further statements wait within their timeout.
     *
     * @throws InvalidInputException unless {@code maxConnections} is positive
     */
    @Beta
    public static SqlSource of(DataSource dataSource, SqlDialect dialect, int maxConnections) {
        return new InDialect(Sessions.of(dataSource, dialect, maxConnections));
    }

    /**
     * A source like this one that tells the database who is asking, for its row-level security. This one is unchanged, and
     * the two share its limit on connections.
     *
     * @param origins from a setting's name, such as {@code app.tenant}, to {@code tenant}, {@code subject} or {@code attributes.NAME}
     * @throws InvalidInputException for a malformed setting, or a database other than PostgreSQL
     */
    @Beta
    public SqlSource withSessionSettings(Map<String, String> origins) {
        return new InDialect(sessions.with(new SessionSettings(origins)));
    }

    @Override
    public SessionSettings sessionSettings() {
        return sessions.settings();
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return run(scope, timeout, statements -> new AggregateStatements(statements).groups(request));
    }

    @Override
    public Set<AggregateFunction> functions() {
        return functions;
    }

    @Override
    public ScanResult scan(Scan scan, Duration timeout) {
        return run(scan.scope(), timeout, statements -> new AggregateStatements(statements).scan(scan));
    }

    @Override
    public Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        return request.parts().stream().map(AggregateCall::function).allMatch(functions::contains)
                ? Optional.of(run(scope, timeout, statements -> new AggregateStatements(statements).aggregate(request)))
                : Optional.empty();
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return run(scope, timeout, statements -> new RowStatements(statements, request).readPage());
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        sessions.run(scope, timeout, session -> {
            new RowStatements(statements(scope, session), request).readAll(action);
            return true;
        });
    }

    /** Only its presence is remembered, so installing PostGIS needs no restart. */
    @Override
    public boolean supportsGeography(Duration timeout) {
        if (!hasSeenGeography
                && sessions.dialect().mayHaveGeography()
                && sessions.run(timeout, sessions.dialect()::hasGeography)) {
            hasSeenGeography = true;
        }
        return hasSeenGeography;
    }

    @Override
    public int maxStatements() {
        return sessions.maxConnections();
    }

    @Override
    public Optional<ScanCost> estimateCost(Scope scope, Duration timeout) {
        return sessions.run(
                scope,
                timeout,
                session -> session.dialect()
                        .estimateCost(statements(scope, session).fromWhere(List.of()), session));
    }

    @Override
    public OptionalLong estimateValues(Query query, Field field, Duration timeout) {
        if (!sessions.settings().isEmpty()) {
            // Even planning reads the settings, and there is no caller to take them from.
            return OptionalLong.empty();
        }
        return sessions.run(timeout, session -> {
            var expressions = new Expressions(query, ZoneOffset.UTC, session);
            return session.dialect().estimateValues(expressions.declared(field), expressions.from(), session);
        });
    }

    /** Tries the table, the tenant column and each column's type, and reads at most 100 values of each column. */
    @Override
    public List<Fault> check(Query query, Duration timeout) {
        return new QueryCheck(sessions, query, timeout).faults();
    }

    /** Looks for row-level security that hides every row, or that does not apply although the source has session settings. */
    @Override
    public List<Fault> warnings(Query query, Duration timeout) {
        return new QueryCheck(sessions, query, timeout).warnings();
    }

    Sessions sessions() {
        return sessions;
    }

    /** The first NaN or infinity in a query costs its statement a second run, and all later ones their guards. */
    private <T> T run(Scope scope, Duration timeout, Function<Statements, T> work) {
        return sessions.run(scope, timeout, session -> {
            try {
                return work.apply(statements(scope, session));
            } catch (NotFiniteException e) {
                sessions.notFinite().add(scope.query());
                return work.apply(statements(scope, session));
            }
        });
    }

    private Statements statements(Scope scope, Session session) {
        return new Statements(
                scope,
                new Expressions(scope.query(), scope.zone(), session),
                !sessions.notFinite().contains(scope.query()));
    }

    static final class InDialect extends SqlSource {
        InDialect(Sessions sessions) {
            super(sessions);
        }
    }
}
