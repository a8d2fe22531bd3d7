package dev.dashboards.application.internal.query.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final Field DAY = new Field("Day", ColumnType.DATE, null);
    private static final Dataset DATASET = new Dataset(
            Query.builder("Q")
                    .source("s")
                    .table("t")
                    .sharedAcrossTenants()
                    .column(Column.of("Day", "day", ColumnType.DATE))
                    .build(),
            null,
            ZoneOffset.UTC,
            Map.of());
    private static final Condition NOW = Condition.of(DAY, Operator.GTE, LocalDate.of(2026, 1, 1));
    private static final Condition BEFORE = Condition.of(DAY, Operator.LT, LocalDate.of(2026, 1, 1));

    /** A key's name is its number of values. A condition keeps a tenth of the rows. */
    private record Table(boolean isIndexed) implements Estimates {
        @Override
        public ScanCost costOf(Set<Condition> conditions) {
            double rows = conditions.isEmpty() ? 1e6 : 1e5;
            return new ScanCost(rows, isIndexed ? rows : 1e6);
        }

        @Override
        public double countValues(Set<Condition> conditions, Dimension key) {
            return Double.parseDouble(key.field().name());
        }
    }

    private static ScopedAggregate by(String values, Condition... conditions) {
        List<GroupKey> keys =
                values.isEmpty() ? List.of() : List.of(GroupKey.of(new Field(values, ColumnType.TEXT, null)));
        return ScopedAggregate.of(new ScopedRequest.OfQuery(
                        DATASET.scope(List.of(conditions)),
                        new GroupsRequest(Slice.of("Q"), keys, Measure.COUNT, 0, 5_000),
                        0))
                .orElseThrow();
    }

    private static List<List<ScopedAggregate>> plan(boolean isIndexed, ScopedAggregate... aggregates) {
        return new Planner(DATASET, new Table(isIndexed))
                .plan(List.of(aggregates)).stream()
                        .map(Planner.Step::aggregates)
                        .toList();
    }

    @Test
    void keysWithFewValuesAreNotCrowdedOutByOneWithMany() {
        assertThat(plan(false, by("2000"), by("5"), by("24"), by("8"), by("Infinity")))
                .containsExactly(List.of(by("5"), by("8"), by("24")), List.of(by("2000")), List.of(by("Infinity")));
    }

    @Test
    void anotherPeriodJoinsOnlyWhereNoIndexFindsItsRows() {
        ScopedAggregate[] aggregates = {by("5", NOW), by("5", BEFORE), by("", NOW)};

        assertThat(plan(false, aggregates)).hasSize(1);
        assertThat(plan(true, by("5", NOW), by("8", BEFORE))).hasSize(2);
    }
}
