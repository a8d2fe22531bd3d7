package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Stamp;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.argument.Argument;
import org.jspecify.annotations.Nullable;

/** Conversions that do not depend on the JVM's zone, calendar or locale. */
final class Columns {

    private Columns() {}

    /** Jdbi's own binding goes through {@code java.sql.Timestamp}, which counts old dates in the Julian calendar. */
    static Argument timestamp(@Nullable Instant instant) {
        return (position, statement, context) -> statement.setObject(
                position, instant == null ? null : instant.atOffset(ZoneOffset.UTC), Types.TIMESTAMP_WITH_TIMEZONE);
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** For ordering and searching without regard to case. */
    static String folded(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }

    /** Reads the columns {@code <prefix>_by} and {@code <prefix>_at}. */
    static Stamp stamp(ResultSet row, String prefix) throws SQLException {
        return new Stamp(row.getString(prefix + "_by"), instant(row, prefix + "_at"));
    }
}
