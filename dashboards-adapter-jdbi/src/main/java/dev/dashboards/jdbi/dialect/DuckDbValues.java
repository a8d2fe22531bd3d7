package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Moves values to and from DuckDB's driver. */
final class DuckDbValues {
    private static final int MAX_DIGITS = 38;

    /** How the driver gives DuckDB's infinities. */
    private static final long INFINITE_DAYS = Integer.MAX_VALUE;

    private static final long INFINITE_SECONDS = Long.MAX_VALUE / Micros.SECOND;

    private DuckDbValues() {}

    /** Each has the narrowest type that holds it, or DuckDB would widen the column and then skip none of its blocks. */
    static Sql parameter(Object value) {
        if (value instanceof Instant time) {
            return Sql.of("make_timestamp(cast({0} as bigint))", Sql.parameter(Micros.of(time)));
        }
        if (value instanceof LocalDate day) {
            return Sql.of("(date '1970-01-01' + cast({0} as integer))", Sql.parameter(day.toEpochDay()));
        }
        return value instanceof BigDecimal number ? number(Decimals.plain(number)) : Sql.parameter(value);
    }

    static @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> exact(row.getObject(column));
            case BOOLEAN, UUID -> row.getObject(column);
            case DATE -> {
                var day = (LocalDate) row.getObject(column);
                if (day != null && Math.abs(day.toEpochDay()) >= INFINITE_DAYS) {
                    throw new NotFiniteException();
                }
                yield day;
            }
            case TIMESTAMP -> instant(row.getObject(column, LocalDateTime.class));
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    private static Sql number(BigDecimal number) {
        int digits = Math.max(number.precision(), number.scale());
        if (digits > MAX_DIGITS) {
            throw new IllegalStateException(
                    "DuckDB cannot compare with a number of more than " + MAX_DIGITS + " digits.");
        }
        String type =
                number.scale() == 0 && digits < 10 ? "integer" : "decimal(" + digits + ", " + number.scale() + ")";
        return Sql.of("cast({0} as " + type + ")", Sql.parameter(number.toPlainString()));
    }

    /** DuckDB turns to doubles, and says nothing, where a result could have more than 38 digits. */
    private static @Nullable BigDecimal exact(@Nullable Object number) {
        if (number instanceof Double || number instanceof Float) {
            throw new IllegalStateException("DuckDB cannot compute this within " + MAX_DIGITS + " digits.");
        }
        if (number instanceof BigInteger whole) {
            return new BigDecimal(whole);
        }
        return number == null || number instanceof BigDecimal
                ? (BigDecimal) number
                : BigDecimal.valueOf(((Number) number).longValue());
    }

    private static @Nullable Instant instant(@Nullable LocalDateTime inUtc) {
        Instant time = inUtc == null ? null : inUtc.toInstant(ZoneOffset.UTC);
        if (time != null && Math.abs(time.getEpochSecond()) >= INFINITE_SECONDS) {
            throw new NotFiniteException();
        }
        return time;
    }
}
