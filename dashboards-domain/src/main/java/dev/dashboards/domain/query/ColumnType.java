package dev.dashboards.domain.query;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;

/** What a column holds, and the Java type of its values. */
public enum ColumnType {
    /** {@link String} */
    TEXT,
    /** {@link BigDecimal}. NaN and infinity count as null. */
    NUMBER,
    /** {@link Boolean} */
    BOOLEAN,
    /** {@link LocalDate} */
    DATE,
    /** {@link Instant}. A timestamp stored without a zone is UTC. */
    TIMESTAMP,
    /** {@link java.util.UUID} */
    UUID,
    /** {@link GeoPoint}, from a PostGIS geography or geometry. A shape stands for its centroid. */
    GEOGRAPHY;

    public boolean isTemporal() {
        return this == DATE || this == TIMESTAMP;
    }

    /** Whether "greater" and "less" mean something for its values. */
    public boolean isRanged() {
        return this == NUMBER || isTemporal();
    }

    /** Its spelling on the wire, such as {@code number}. */
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
