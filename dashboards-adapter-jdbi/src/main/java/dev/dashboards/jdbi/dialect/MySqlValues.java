package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Moves values to and from MariaDB's driver, in forms that none of its options changes. */
final class MySqlValues {
    private static final DateTimeFormatter UTC_TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** No valid date lies outside these, and the server would take a bound that it cannot hold for null. */
    private static final Instant EARLIEST = Instant.parse("0000-12-31T00:00:00Z");

    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999Z");

    private MySqlValues() {}

    static Sql parameter(Object value) {
        if (value instanceof LocalDate date) {
            return date.getYear() < 1 || date.getYear() > 9_999
                    ? parameter(date.atStartOfDay().toInstant(ZoneOffset.UTC))
                    : Sql.of("cast({0} as date)", Sql.parameter(date.toString()));
        }
        if (value instanceof Instant time) {
            Instant held = time.isBefore(EARLIEST) ? EARLIEST : time.isAfter(LATEST) ? LATEST : time;
            return Sql.of("cast({0} as datetime(6))", Sql.parameter(UTC_TIME.format(held)));
        }
        if (value instanceof UUID) {
            return Sql.of("unhex({0})", Sql.parameter(value.toString().replace("-", "")));
        }
        return Sql.parameter(value instanceof BigDecimal number ? Decimals.plain(number) : value);
    }

    static @Nullable Object read(ResultSet row, int column, ColumnType type) throws SQLException {
        return switch (type) {
            case TEXT -> row.getString(column);
            case NUMBER -> number(row.getBigDecimal(column));
            case BOOLEAN -> row.getObject(column, Boolean.class);
            case UUID -> uuid(row.getBytes(column));
            case DATE -> row.getObject(column, LocalDate.class);
            case TIMESTAMP -> {
                LocalDateTime time = row.getObject(column, LocalDateTime.class);
                yield time == null ? null : time.toInstant(ZoneOffset.UTC);
            }
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    /** The zeros that pad a float or a quotient are not the data's, and would lengthen an average. */
    private static @Nullable BigDecimal number(@Nullable BigDecimal number) {
        return number != null && number.scale() >= MySqlColumns.SCALE ? Decimals.plain(number) : number;
    }

    private static @Nullable UUID uuid(byte @Nullable [] bytes) {
        if (bytes == null) {
            return null;
        }
        ByteBuffer halves = ByteBuffer.wrap(bytes);
        return new UUID(halves.getLong(), halves.getLong());
    }
}
