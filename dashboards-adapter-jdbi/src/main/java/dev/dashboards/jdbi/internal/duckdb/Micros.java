package dev.dashboards.jdbi.internal.duckdb;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Times as DuckDB holds them: in microseconds since the epoch. */
public final class Micros {
    public static final long SECOND = 1_000_000;
    public static final long HOUR = 3_600 * SECOND;
    public static final long DAY = 24 * HOUR;

    private Micros() {}

    /** Rounded to the nearest, as PostgreSQL's driver does. */
    public static long of(Instant time) {
        return Math.addExact(Math.multiplyExact(time.getEpochSecond(), SECOND), (time.getNano() + 500) / 1_000);
    }

    /** Its midnight in UTC. */
    public static long of(LocalDate day) {
        return Math.multiplyExact(day.toEpochDay(), DAY);
    }

    public static Instant toInstant(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    /** SQL for what a time lies past a multiple of the unit. DuckDB's own remainder is negative before 1970. */
    public static String floorModSql(String time, long unit) {
        return "((" + time + " % " + unit + " + " + unit + ") % " + unit + ")";
    }
}
