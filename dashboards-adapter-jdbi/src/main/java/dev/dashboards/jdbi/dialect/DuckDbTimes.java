package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.internal.duckdb.OffsetPeriods;

/** Cuts DuckDB's dates and timestamps by a zone's clocks. Its results are timestamps without a zone. */
record DuckDbTimes(OffsetPeriods zone) {
    private static final String MICROS = "epoch_us({0})";

    /** What the zone's clocks show. */
    Sql wallClock(Sql time, ColumnType type) {
        return type == ColumnType.DATE
                ? Sql.of("cast({0} as timestamp)", time)
                : withMicros("make_timestamp({0} + " + zone.offsetSql("{0}") + ")", Sql.of(MICROS, time));
    }

    /** A timestamp, or a date's midnight, in microseconds. */
    Sql micros(Sql time, ColumnType type) {
        Sql inUtc = Sql.of(MICROS, time);
        return type == ColumnType.DATE ? withMicros("({0} - " + zone.offsetOfLocalSql("{0}") + ")", inUtc) : inUtc;
    }

    /** The offset is kept, so the hour that a clock change repeats is two hours. */
    Sql startOfHour(Sql time, ColumnType type) {
        return withMicros(
                "make_timestamp({0} - " + Micros.floorModSql("({0} + " + zone.offsetSql("{0}") + ")", Micros.HOUR)
                        + ")",
                micros(time, type));
    }

    Sql epochMillis(Sql time, ColumnType type) {
        return withMicros("(({0} - " + Micros.floorModSql("{0}", 1_000) + ") // 1000)", micros(time, type));
    }

    /** A template can name its value hundreds of times, so a long value is bound to a name first. */
    private static Sql withMicros(String template, Sql micros) {
        return micros.text().length() < 40 || template.length() < 200
                ? Sql.of(template, micros)
                : Sql.of("list_transform([{0}], lambda micros: {1})[1]", micros, Sql.of(template, Sql.raw("micros")));
    }
}
