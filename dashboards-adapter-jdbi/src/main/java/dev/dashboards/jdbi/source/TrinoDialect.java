package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import io.trino.jdbc.TrinoConnection;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Trino, through its own driver. Only a host that has a Trino source needs that. */
final class TrinoDialect implements Dialect {
    private static final int EXCEEDED_TIME_LIMIT = 131_075;

    /** Where a connector has no statistics, the table is taken to be what Trino is for. */
    private static final double ASSUMED_ROWS = 100_000_000;

    /** Even the smallest statement takes about as long as PostgreSQL does for so many rows. */
    private static final double WORK_OF_STARTING = 1_000_000;

    /** A statement is always a select, which cannot write in Trino, so it needs no transaction. */
    @Override
    public Undo begin(Connection connection, long timeoutMillis) throws SQLException {
        var trino = connection.unwrap(TrinoConnection.class);
        String zone = trino.getTimeZoneId();
        Locale locale = trino.getLocale();
        trino.setTimeZoneId("UTC");
        trino.setLocale(Locale.ENGLISH);
        return () -> {
            trino.setTimeZoneId(zone);
            trino.setLocale(locale);
        };
    }

    @Override
    public void limit(Statement statement, long timeoutMillis) throws SQLException {
        statement.setQueryTimeout((int) TimeUnit.MILLISECONDS.toSeconds(timeoutMillis + 999));
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return failure.getErrorCode() == EXCEEDED_TIME_LIMIT;
    }

    @Override
    public Expressions expressions(Query query, ZoneId zone, Session session) {
        return new TrinoExpressions(query, zone, session);
    }

    @Override
    public void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        statement.setObject(index, value);
    }

    @Override
    public @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> row.getBigDecimal(column);
            case BOOLEAN -> row.getBoolean(column);
            case UUID -> UUID.fromString(row.getString(column));
            case DATE -> LocalDate.parse(row.getString(column));
            case TIMESTAMP -> row.getObject(column, ZonedDateTime.class).toInstant();
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    @Override
    public ScanCost costOf(Sql fromWhere, Session session) {
        double rows = statistic(Sql.of("select 1 as one {0}", fromWhere), "row_count", session)
                .orElse(ASSUMED_ROWS);
        return new ScanCost(rows, rows + WORK_OF_STARTING);
    }

    @Override
    public OptionalLong countValues(Sql expression, Sql from, Session session) {
        return statistic(Sql.of("select {0} as v from {1}", expression, from), "distinct_values_count", session)
                .stream()
                .mapToLong(Double::longValue)
                .findFirst();
    }

    private static Optional<Double> statistic(Sql select, String name, Session session) {
        List<Double> found = new ArrayList<>();
        session.forEach(Sql.of("show stats for ({0})", select), row -> {
            if (row.getObject(name) instanceof Double value) {
                found.add(value);
            }
        });
        return found.stream().findFirst();
    }
}
