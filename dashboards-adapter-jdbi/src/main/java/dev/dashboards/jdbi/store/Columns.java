package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Stamp;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Conversions that do not depend on the JVM's zone or calendar. */
final class Columns {

    private Columns() {}

    static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    /** Reads the columns {@code <prefix>_by} and {@code <prefix>_at}. */
    static Stamp stamp(ResultSet row, String prefix) throws SQLException {
        return new Stamp(
                row.getString(prefix + "_by"),
                row.getObject(prefix + "_at", OffsetDateTime.class).toInstant());
    }
}
