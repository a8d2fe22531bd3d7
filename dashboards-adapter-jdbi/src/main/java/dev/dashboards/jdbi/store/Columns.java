package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Stamp;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

/** Conversions that do not depend on the JVM's zone, calendar or locale. */
final class Columns {

    private Columns() {}

    static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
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
        return new Stamp(
                row.getString(prefix + "_by"),
                row.getObject(prefix + "_at", OffsetDateTime.class).toInstant());
    }
}
