package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bound keeps the right rows although it is finer than its column, and Trino does not cast the column for it. */
class TimeBoundsTest {
    private static final RecordedPlans PLANS = new RecordedPlans(Engine.CURRENT.url());

    @BeforeAll
    static void createTable() {
        Engine.CURRENT.create(
                "moments",
                List.of(
                        "create table moments (millis timestamp(3), zoned timestamp(6) with time zone, seconds timestamp(0), day date)",
                        insert("1969-12-31 23:59:59.999", "1969-12-31 23:59:59", "1969-12-31"),
                        insert("2026-03-01 00:00:00.000", "2026-03-01 00:00:00", "2026-03-01"),
                        insert("2026-03-01 00:00:00.001", "2026-03-01 00:00:01", "2026-03-02")));
    }

    private static String insert(String millis, String seconds, String day) {
        return "insert into moments values (timestamp '%1$s', cast('%1$s UTC' as timestamp(6) with time zone), timestamp '%2$s', date '%3$s')"
                .formatted(millis, seconds, day);
    }

    @ParameterizedTest
    @CsvSource({
        "millis, GTE, 2026-03-01T00:00:00Z, 2",
        "millis, GTE, 2026-03-01T00:00:00.000400Z, 1",
        "millis, GT, 2026-03-01T00:00:00.000600Z, 1",
        "millis, LT, 2026-03-01T00:00:00.000400Z, 2",
        "millis, LTE, 2026-03-01T00:00:00.000600Z, 2",
        "millis, EQ, 2026-03-01T00:00:00.000400Z, 0",
        "millis, EQ, 2026-03-01T00:00:00.001Z, 1",
        "zoned, GT, 2026-03-01T00:00:00Z, 1",
        "zoned, LT, 2026-03-01T00:00:00.000001Z, 2",
        "seconds, GT, 1969-12-31T23:59:58.700Z, 3",
        "day, GTE, 2026-03-01T01:00:00Z, 1",
        "day, LTE, 1969-12-31T12:00:00Z, 1",
        "millis, EQ, 2026-03-01, 2",
        "zoned, GT, 1969-12-31, 2",
        "zoned, LTE, 2026-03-01, 3",
        "day, LT, 2026-03-02, 2"
    })
    void aBoundKeepsItsRows(String name, Operator operator, String bound, int rows) {
        boolean isInstant = bound.endsWith("Z");
        Column column = Column.of("At", name, isInstant ? ColumnType.TIMESTAMP : ColumnType.DATE);
        Query query = Query.builder("Moments")
                .source("s")
                .table("moments")
                .sharedAcrossTenants()
                .column(column)
                .build();
        var condition =
                Condition.of(column.field(), operator, isInstant ? Instant.parse(bound) : LocalDate.parse(bound));

        RecordedPlans.Counted counted = PLANS.count(new Scope(query, null, List.of(condition), ZoneOffset.UTC));

        assertThat(counted.rows()).isEqualTo(rows);
        assertThat(counted.plan()).isNotEmpty().doesNotContain("CAST(" + name, "at_timezone(" + name);
    }
}
