package dev.dashboards.application.internal.query.cache;

import dev.dashboards.application.internal.query.aggregate.GroupAccumulator;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Rows;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Optional;

/** What a request gave, with an estimate of the heap that it holds. */
public sealed interface ResultValue {
    /** Of the type that the request's {@link DataRequest} names. */
    Object value();

    long bytes();

    /** Finishes an aggregate in the form that its renderer asked for. */
    static ResultValue of(ScopedAggregate aggregate, GroupAccumulator groups) {
        return aggregate.original() instanceof GroupsRequest original
                ? new OfGroups(groups.toGroups(original))
                : new OfAggregates(groups.toResult());
    }

    record OfRows(@Override Rows value) implements ResultValue {
        @Override
        public long bytes() {
            return value.all().stream()
                    .mapToLong(row -> HeapSize.ofValues(row.values()))
                    .sum();
        }
    }

    record OfGroups(@Override Groups value) implements ResultValue {
        @Override
        public long bytes() {
            return value.all().stream()
                    .mapToLong(group ->
                            HeapSize.PER_VALUE + HeapSize.ofValues(group.keys().values()))
                    .sum();
        }
    }

    record OfAggregates(@Override AggregateResult value) implements ResultValue {
        @Override
        public long bytes() {
            return value.groups().stream()
                            .mapToLong(group -> HeapSize.ofValues(group.keys().values())
                                    + (long) HeapSize.PER_VALUE * group.values().size())
                            .sum()
                    + value.series().stream()
                            .mapToLong(series -> HeapSize.ofValues(Collections.singletonList(series.key()))
                                    + series.values().values().stream()
                                            .mapToLong(HeapSize::ofValues)
                                            .sum())
                            .sum();
        }
    }

    record OfTelemetry(@Override Optional<BigDecimal> value) implements ResultValue {
        @Override
        public long bytes() {
            return HeapSize.ofValues(value.stream().toList());
        }
    }
}
