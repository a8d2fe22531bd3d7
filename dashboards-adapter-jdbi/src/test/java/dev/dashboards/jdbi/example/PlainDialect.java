package dev.dashboards.jdbi.example;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.time.DatePart;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.jdbi.dialect.SortKey;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlColumn;
import dev.dashboards.jdbi.dialect.SqlDialect;
import dev.dashboards.jdbi.dialect.SqlSession;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.UUID;

/**
 * A dialect that is written outside the adapter's packages, in one class. It runs on PostgreSQL, but does without the
 * {@code filter} clause, {@code nulls last}, arrays and percentiles, as many databases must.
 */
final class PlainDialect extends SqlDialect {
    @Override
    public boolean acceptsUrl(String url) {
        return url.startsWith("jdbc:plain:");
    }

    @Override
    public Cleanup begin(Connection connection, long timeoutMillis) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("set transaction read only; set local time zone 'UTC'");
        }
        return () -> {
            connection.rollback();
            connection.setAutoCommit(true);
        };
    }

    @Override
    public boolean isTimeout(SQLException failure) {
        return "57014".equals(failure.getSQLState());
    }

    @Override
    public void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        statement.setObject(index, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
    }

    @Override
    public Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        if (row.getObject(column) == null) {
            return null;
        }
        return switch (type) {
            case NUMBER -> row.getBigDecimal(column);
            case TIMESTAMP -> row.getObject(column, OffsetDateTime.class).toInstant();
            case TEXT, BOOLEAN, DATE, UUID, GEOGRAPHY -> row.getObject(column, type.javaType());
        };
    }

    @Override
    public Sql comparable(SqlColumn column, ColumnType type, SqlSession session) {
        return column.sql();
    }

    @Override
    public Sql ordered(Sql value, ColumnType type) {
        return type == ColumnType.TEXT ? Sql.of("({0} collate \"C\")", value) : value;
    }

    @Override
    public Sql matches(Sql text, String pattern, boolean toTheEnd) {
        return Sql.of("{0} ~ {1}", text, Sql.parameter(pattern + (toTheEnd ? "$" : "")));
    }

    @Override
    public Sql bucket(Sql time, ColumnType type, TimeBucket bucket, ZoneId zone) {
        Sql local = local(time, type, zone);
        return bucket == TimeBucket.HOUR
                ? Sql.of("({0} - ({1} - date_trunc('hour', {1})))", instant(time, type, zone), local)
                : Sql.of("date_trunc('" + bucket + "', {0})", local);
    }

    @Override
    public Sql datePart(Sql time, ColumnType type, DatePart part, ZoneId zone) {
        return Sql.of(
                "extract("
                        + (part == DatePart.DAY_OF_WEEK ? "isodow" : part.name().replaceFirst("_.*", ""))
                        + " from {0})",
                local(time, type, zone));
    }

    @Override
    public Sql epochMillis(Sql time, ColumnType type, ZoneId zone) {
        return Sql.of("floor(extract(epoch from {0}) * 1000)", instant(time, type, zone));
    }

    @Override
    public Sql page(Sql select, long offset, int limit) {
        return Sql.of("{0} limit " + limit + " offset " + offset, select);
    }

    @Override
    public Sql sortKey(SortKey key) {
        return Sql.of("({0}) is null, {1}" + (key.descending() ? " desc" : ""), key.expression(), key.reference());
    }

    @Override
    protected Sql filtered(String aggregate, Sql input, Sql filter) {
        return Sql.of(
                aggregate,
                filter == null
                        ? input
                        : Sql.of(
                                "case when {0} then {1} end",
                                filter, input.text().equals("*") ? Sql.of("1") : input));
    }

    private static Sql local(Sql time, ColumnType type, ZoneId zone) {
        return type == ColumnType.DATE
                ? Sql.of("cast({0} as timestamp)", time)
                : Sql.of("({0} at time zone {1})", time, nameOf(zone));
    }

    private static Sql instant(Sql time, ColumnType type, ZoneId zone) {
        return type == ColumnType.DATE ? Sql.of("(cast({0} as timestamp) at time zone {1})", time, nameOf(zone)) : time;
    }

    /** The database reads CET as an abbreviation without summer time. */
    private static Sql nameOf(ZoneId zone) {
        return Sql.parameter(zone.getId().equals("CET") ? "Europe/Brussels" : zone.getId());
    }
}
