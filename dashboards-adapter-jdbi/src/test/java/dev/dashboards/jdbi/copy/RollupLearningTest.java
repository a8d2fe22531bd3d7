package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RollupLearningTest extends CopiedSales {
    private static final Field AT = new Field("At", ColumnType.TIMESTAMP, null);
    private static final Field REGION = new Field("Region", ColumnType.TEXT, null);
    private static final Dimension BY_DAY = new GroupKey(AT, TimeBucket.DAY);

    @BeforeEach
    void fill() {
        execute("""
                alter table sales add at timestamptz, add region text;
                insert into sales select 'north', n, n % 100, '', '2020-01-01Z'::timestamptz + n * interval '1 second', '2026-03-01Z'::timestamptz + n * interval '4 minutes', 'R' || n % 3
                from generate_series(10, 20009) as n
                """);
        query = sales().column(Column.of("At", ColumnType.TIMESTAMP))
                .column(Column.of("Region", ColumnType.TEXT))
                .timeColumn("At")
                .copy(INCREMENTAL)
                .build();
    }

    @Test
    void aStatementThatComesAgainGetsARollupWhichServesClicksPeriodsAndZonesWithTheSameDays() {
        TestCopy copy = start().refresh();
        assertThat(ask(copy, "Europe/Vienna", GroupKey.of(REGION))).isEqualTo("rows");
        assertThat(ask(copy.refresh(), "Europe/Vienna", GroupKey.of(REGION))).isEqualTo("rows");
        copy.refresh();

        assertThat(ask(copy, "Europe/Vienna", BY_DAY, Condition.of(REGION, Operator.EQ, "R1")))
                .isEqualTo("rollup");
        assertThat(ask(
                        copy,
                        "Europe/Paris",
                        BY_DAY,
                        Condition.of(AT, Operator.GT, Instant.parse("2026-03-29T00:30:00Z"))))
                .isEqualTo("rollup");
        assertThat(ask(
                        copy,
                        "Asia/Kathmandu",
                        GroupKey.of(REGION),
                        Condition.of(AT, Operator.LTE, Instant.parse("2026-04-01T18:16:00Z"))))
                .isEqualTo("rollup");
        assertThat(ask(copy, "Africa/Lagos", BY_DAY))
                .as("the same days only in winter")
                .isEqualTo("rows");
        assertThat(ask(copy, "Europe/Vienna", new GroupKey(AT, TimeBucket.HOUR)))
                .isEqualTo("rows");
        assertThat(copy.status().rollups()).isEqualTo(1);
    }

    @Test
    void rollupsOutlastARestartAndAFullRefresh() {
        learn(start().refresh(), "Australia/Lord_Howe", BY_DAY).close();
        TestCopy copy = start().runBackground();
        assertThat(ask(copy, "Australia/Lord_Howe", BY_DAY)).isEqualTo("rollup");

        execute("delete from sales where id % 7 = 0");
        invalidations.add("Sales", null);
        assertThat(ask(copy.refresh(), "Australia/Lord_Howe", BY_DAY)).isEqualTo("rollup");
    }

    @Test
    void aRollupFollowsRowsThatLoseTheirGroupsLargestValueOrMoveToANewYear() {
        TestCopy copy = learn(start().refresh(), "America/New_York", BY_DAY);
        execute(
                "update sales set amount = 0, updated_at = now() where amount = 99; update sales set at = at + interval '30 years 4 months', updated_at = now() where id < 500");

        assertThat(ask(copy.refresh(), "America/New_York", BY_DAY)).isEqualTo("rollup");
    }

    @Test
    void noneIsBuiltThatWouldBeNearlyAsLargeAsTheRows() {
        assertThat(learn(start().refresh(), "UTC", GroupKey.of(AT)).status().rollups())
                .isZero();
    }

    @Test
    void theLeastRecentlyUsedMakeRoom() {
        TestCopy copy = start(DuckDbCopies.builder(folder).rollupPolicy(TestCopy.ALWAYS))
                .refresh();
        for (int minutes = 0; minutes < 25; minutes++) {
            String zone = ZoneOffset.ofHoursMinutes(1, minutes).getId();
            ask(copy, zone, BY_DAY);
            copy.refresh();
            assertThat(ask(copy, "+01:00", BY_DAY)).isEqualTo("rollup");
        }

        assertThat(copy.status().rollups()).isEqualTo(24);
        assertThat(ask(copy, "+01:01", BY_DAY)).isEqualTo("rows");
    }

    private TestCopy learn(TestCopy copy, String zone, Dimension key) {
        ask(copy, zone, key);
        ask(copy, zone, key);
        return copy.refresh();
    }

    /** Compares the copy's answer with PostgreSQL's, and says which table gave it. */
    private String ask(TestCopy copy, String zone, Dimension key, Condition... conditions) {
        var scope = new Scope(query, "north", List.of(conditions), ZoneId.of(zone));
        var request = AggregateRequest.builder(Slice.of("Sales"))
                .key(key)
                .measure(AggregateCall.COUNT)
                .measure(AggregateCall.of(AggregateFunction.AVG, AMOUNT))
                .measure(AggregateCall.of(AggregateFunction.MAX, AMOUNT))
                .build();
        long before = copy.status().reads().fromRollups();
        assertThat(copy.source.aggregate(scope, request, TestCopy.TIMEOUT))
                .isEqualTo(POSTGRES.aggregate(scope, request, TestCopy.TIMEOUT));
        assertThat(copy.status().reads().fromSource()).isEmpty();
        return copy.status().reads().fromRollups() > before ? "rollup" : "rows";
    }
}
