package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.GeoPoint;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Moves values to and from PostgreSQL's driver. */
final class PostgresValues {
    private static final int LONG_DIGITS = 19;

    /** A text that the database reads as the type that its place calls for, and so knows as a constant while it plans. */
    record Untyped(String text) {
        static Untyped arrayOf(List<String> texts) {
            return new Untyped(texts.stream()
                    .map(each -> '"' + each.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                    .collect(Collectors.joining(",", "{", "}")));
        }
    }

    private PostgresValues() {}

    static void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        if (value instanceof Untyped untyped) {
            statement.setObject(index, untyped.text(), Types.OTHER);
        } else if (value instanceof List<?> list) {
            String[] texts = list.stream().map(PostgresValues::arrayElement).toArray(String[]::new);
            statement.setArray(index, statement.getConnection().createArrayOf(arrayType(list), texts));
        } else if (isLong(value)) {
            // Compared with a numeric, an integer column would be cast and lose its index.
            statement.setLong(index, ((BigDecimal) value).longValueExact());
        } else {
            statement.setObject(index, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
        }
    }

    static @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> number(row.getObject(column));
            case BOOLEAN -> row.getObject(column, Boolean.class);
            case UUID -> row.getObject(column, UUID.class);
            case DATE -> finite(row.getObject(column, LocalDate.class), LocalDate.MIN, LocalDate.MAX);
            case TIMESTAMP -> {
                OffsetDateTime time =
                        finite(row.getObject(column, OffsetDateTime.class), OffsetDateTime.MIN, OffsetDateTime.MAX);
                yield time == null ? null : time.toInstant();
            }
            case GEOGRAPHY -> {
                Array array = row.getArray(column);
                Object[] degrees = array == null ? null : (Object[]) array.getArray();
                yield degrees == null
                        ? null
                        : new GeoPoint(
                                Decimals.plain((BigDecimal) degrees[0]), Decimals.plain((BigDecimal) degrees[1]));
            }
        };
    }

    /** The driver gives a double for a numeric that no decimal can hold. */
    private static @Nullable BigDecimal number(@Nullable Object value) {
        if (value instanceof Double) {
            throw new NotFiniteException();
        }
        return value == null || value instanceof BigDecimal
                ? (BigDecimal) value
                : BigDecimal.valueOf(((Number) value).longValue());
    }

    private static <T> @Nullable T finite(@Nullable T time, T min, T max) {
        if (min.equals(time) || max.equals(time)) {
            throw new NotFiniteException();
        }
        return time;
    }

    private static boolean isLong(Object value) {
        return value instanceof BigDecimal number
                && number.scale() <= 0
                && number.precision() - number.scale() <= LONG_DIGITS
                && number.toBigInteger().bitLength() < Long.SIZE;
    }

    private static String arrayElement(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static String arrayType(List<?> values) {
        Object first = values.get(0);
        if (first instanceof BigDecimal) {
            return values.stream().allMatch(PostgresValues::isLong) ? "int8" : "numeric";
        }
        return Map.<Class<?>, String>of(
                        Boolean.class,
                        "bool",
                        UUID.class,
                        "uuid",
                        LocalDate.class,
                        "date",
                        Instant.class,
                        "timestamptz",
                        Duration.class,
                        "interval")
                .getOrDefault(first.getClass(), "text");
    }
}
