package dev.dashboards.domain.query;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;

/** What a column holds, and the Java type of its values. */
public enum ColumnType {
    TEXT(String.class),
    /** NaN and infinity count as null. */
    NUMBER(BigDecimal.class),
    BOOLEAN(Boolean.class),
    DATE(LocalDate.class),
    /** A timestamp stored without a zone is UTC. */
    TIMESTAMP(Instant.class),
    UUID(UUID.class),
    /** From a PostGIS geography or geometry. A shape stands for its centroid. */
    GEOGRAPHY(GeoPoint.class);

    private final Class<?> javaType;

    ColumnType(Class<?> javaType) {
        this.javaType = javaType;
    }

    /** String, BigDecimal, Boolean, LocalDate, Instant, UUID or {@link GeoPoint}. */
    public Class<?> javaType() {
        return javaType;
    }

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
