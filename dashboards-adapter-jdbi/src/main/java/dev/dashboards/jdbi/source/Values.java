package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.GeoPoint;
import java.math.BigDecimal;
import java.sql.Array;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Carries values between JDBC and the Java types that {@link ColumnType} names. */
final class Values {

    private static final int LONG_DIGITS = 18;

    private Values() {}

    /** Reads a row's first columns. */
    static Row read(ResultSet row, List<ColumnType> types) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>(types.size());
        for (int i = 0; i < types.size(); i++) {
            values.add(read(row, i + 1, types.get(i)));
        }
        return new Row(values);
    }

    static @Nullable BigDecimal number(ResultSet row, int column) throws SQLException {
        BigDecimal number = row.getBigDecimal(column);
        return number == null ? null : Figures.plain(number);
    }

    static void bind(PreparedStatement statement, int index, Object value) throws SQLException {
        if (value instanceof List<?> list) {
            String[] texts = list.stream().map(Values::arrayElement).toArray(String[]::new);
            statement.setArray(index, statement.getConnection().createArrayOf(arrayType(list), texts));
        } else if (isLong(value)) {
            // Compared with a numeric, an integer column would be cast and lose its index.
            statement.setLong(index, ((BigDecimal) value).longValueExact());
        } else {
            statement.setObject(index, value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value);
        }
    }

    private static @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> number(row, column);
            case BOOLEAN -> row.getObject(column, Boolean.class);
            case UUID -> row.getObject(column, UUID.class);
            case DATE -> row.getObject(column, LocalDate.class);
            case TIMESTAMP -> {
                OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
                yield time == null ? null : time.toInstant();
            }
            case GEOGRAPHY -> {
                Array array = row.getArray(column);
                Object[] degrees = array == null ? null : (Object[]) array.getArray();
                yield degrees == null
                        ? null
                        : new GeoPoint(Figures.plain((BigDecimal) degrees[0]), Figures.plain((BigDecimal) degrees[1]));
            }
        };
    }

    private static boolean isLong(Object value) {
        return value instanceof BigDecimal number
                && number.scale() <= 0
                && number.precision() - number.scale() <= LONG_DIGITS;
    }

    private static String arrayElement(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static String arrayType(List<?> values) {
        Object first = values.get(0);
        if (first instanceof BigDecimal) {
            return values.stream().allMatch(Values::isLong) ? "int8" : "numeric";
        }
        return Map.<Class<?>, String>of(
                        Boolean.class,
                        "bool",
                        UUID.class,
                        "uuid",
                        LocalDate.class,
                        "date",
                        Instant.class,
                        "timestamptz")
                .getOrDefault(first.getClass(), "text");
    }
}
