package dev.dashboards.jdbi.internal.rollup;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.internal.rollup.TimeSlots.Unit;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Collects what a statement groups by, tests and aggregates. */
public final class DemandBuilder {
    private final Function<Field, String> columnOf;
    private final ZoneId zone;
    private final SortedSet<String> keys;
    private final SortedMap<String, TimeSlots> times = new TreeMap<>();
    private final SortedSet<StoredAggregate> aggregates = new TreeSet<>(Set.of(StoredAggregate.COUNT));
    private final Set<String> groupedTimes = new HashSet<>();
    private final Map<String, Set<Long>> bounds = new HashMap<>();

    /** It starts with the columns that every rollup has. */
    public DemandBuilder(List<String> tenantColumns, Function<Field, String> columnOf, ZoneId zone) {
        this.keys = new TreeSet<>(tenantColumns);
        this.columnOf = columnOf;
        this.zone = zone;
    }

    public DemandBuilder groupBy(List<? extends Dimension> dimensions) {
        for (Dimension key : dimensions) {
            if (key instanceof DatePartKey part) {
                groupByTime(
                        key.field(),
                        switch (part.part()) {
                            case HOUR_OF_DAY -> Unit.HOUR;
                            case DAY_OF_WEEK, DAY_OF_MONTH, WEEK_OF_YEAR -> Unit.DAY;
                            case MONTH_OF_YEAR, QUARTER_OF_YEAR -> Unit.MONTH;
                        });
            } else if (key instanceof GroupKey plain && plain.bucket() != null) {
                groupByTime(
                        key.field(),
                        switch (plain.bucket()) {
                            case HOUR -> Unit.HOUR;
                            case DAY, WEEK -> Unit.DAY;
                            case MONTH, QUARTER, YEAR -> Unit.MONTH;
                        });
            } else {
                groupByValue(key.field());
            }
        }
        return this;
    }

    public DemandBuilder where(Collection<Condition> conditions) {
        for (Condition condition : conditions) {
            Field field = condition.field();
            if (field.type().isTemporal()) {
                times.putIfAbsent(columnOf.apply(field), TimeSlots.of(Unit.MONTH, field.type(), zone));
                addBounds(condition);
            } else {
                groupByValue(field);
            }
        }
        return this;
    }

    /** A distinct count or a percentile cannot be merged, but follows from a rollup that has each value of its field. */
    public DemandBuilder compute(List<AggregateCall> parts) {
        for (AggregateCall part : parts) {
            where(part.conditions());
            Field field = part.field();
            if (field != null && !part.function().isMergeable()) {
                groupByValue(field);
            } else if (field != null) {
                aggregates.add(new StoredAggregate(part.function(), columnOf.apply(field)));
            }
        }
        return this;
    }

    public Demand build() {
        return new Demand(new RollupShape(keys, times, aggregates), groupedTimes, bounds);
    }

    private void groupByValue(Field field) {
        if (field.type() == ColumnType.DATE) {
            groupByTime(field, Unit.DAY);
        } else {
            keys.add(columnOf.apply(field));
        }
    }

    private void groupByTime(Field field, Unit unit) {
        groupedTimes.add(columnOf.apply(field));
        times.merge(
                columnOf.apply(field),
                TimeSlots.of(unit, field.type(), zone),
                (known, added) -> known.noCoarserThan(added.unit()));
    }

    private void addBounds(Condition condition) {
        Set<Long> found = bounds.computeIfAbsent(columnOf.apply(condition.field()), first -> new TreeSet<>());
        Operator operator = condition.operator();
        for (int i = 0; i < condition.values().size(); i++) {
            Object value = condition.values().get(i);
            long at = value instanceof LocalDate day ? Micros.of(day) : Micros.of((Instant) value);
            boolean isBetween = operator == Operator.BETWEEN;
            if (isBetween ? i == 0 : operator != Operator.GT && operator != Operator.LTE) {
                found.add(at);
            }
            if (isBetween ? i == 1 : operator != Operator.GTE && operator != Operator.LT) {
                found.add(at + (value instanceof LocalDate ? Micros.DAY : 1));
            }
        }
    }
}
