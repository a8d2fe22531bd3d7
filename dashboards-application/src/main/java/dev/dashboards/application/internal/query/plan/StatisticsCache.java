package dev.dashboards.application.internal.query.plan;

import com.github.benmanes.caffeine.cache.Cache;
import dev.dashboards.application.internal.caffeine.Caches;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many rows there are, and how many values each key has. What a result has shown counts first, then the database's
 * statistics.
 */
public final class StatisticsCache {
    private static final int MAX_FACTS = 20_000;

    /** How much time a table is taken to span until a result shows it. */
    private static final Duration ASSUMED_SPAN = Duration.ofDays(5 * 365);

    /** Conditions can be large, and mistaking one set for another costs only time, so their hash stands for them. */
    private record Rows(Query query, @Nullable String tenant, Map<String, String> sessionSettings, int conditions) {
        static Rows of(Dataset dataset, Set<Condition> conditions) {
            return new Rows(dataset.query(), dataset.tenant(), dataset.sessionSettings(), conditions.hashCode());
        }
    }

    /** For a source without statistics. Optimistic, since a scan that proves too large is not tried again. */
    private static final ScanCost ASSUMED_COST = new ScanCost(1e6, 1e6);

    private static final double ASSUMED_VALUES = 10;

    /** How many bins a histogram is taken to have until a result shows it. */
    private static final double ASSUMED_BINS = 100;

    /** Where estimates come from. The methods are those of a source. */
    public interface Provider {
        Optional<ScanCost> estimateCost(Scope scope);

        OptionalLong estimateValues(Query query, Field field);
    }

    private record KeyIn(Rows rows, Dimension key) {}

    private record FieldOf(Query query, Field field) {}

    private final Cache<Rows, Optional<ScanCost>> costs;
    private final Cache<FieldOf, Double> statistics;
    private final Cache<KeyIn, Double> seen;

    public StatisticsCache(Clock clock) {
        costs = facts(clock, Duration.ofMinutes(10));
        statistics = facts(clock, Duration.ofMinutes(10));
        seen = facts(clock, Duration.ofDays(1));
    }

    /** Asks the source for what is not known yet. */
    public Estimates of(Dataset dataset, Provider source) {
        return new Estimates() {
            @Override
            public ScanCost costOf(Set<Condition> conditions) {
                return estimatedCost(conditions).orElse(ASSUMED_COST);
            }

            @Override
            public double countValues(Set<Condition> conditions, Dimension key) {
                double bound = KeyCardinality.countValues(conditions, key);
                return Math.min(bound, seenOf(dataset, conditions, key).orElseGet(() -> {
                    if (!(key instanceof GroupKey plain)) {
                        return ASSUMED_BINS;
                    }
                    TimeBucket bucket = plain.bucket();
                    if (bucket == null) {
                        // Under row-level security, a table's statistics do not describe the rows of one caller.
                        return !dataset.sessionSettings().isEmpty()
                                        || estimatedCost(conditions).isEmpty()
                                ? ASSUMED_VALUES
                                : remembered(
                                        statistics,
                                        new FieldOf(dataset.query(), key.field()),
                                        () -> inStatistics(key.field()));
                    }
                    return Double.isFinite(bound) ? bound : KeyCardinality.countBuckets(ASSUMED_SPAN, bucket);
                }));
            }

            private Optional<ScanCost> estimatedCost(Set<Condition> conditions) {
                return remembered(
                        costs, Rows.of(dataset, conditions), () -> source.estimateCost(dataset.scope(conditions)));
            }

            private double inStatistics(Field field) {
                OptionalLong count = source.estimateValues(dataset.query(), field);
                return count.isPresent() ? (double) count.getAsLong() : Double.POSITIVE_INFINITY;
            }
        };
    }

    /** An incomplete result shows enough values and rows that its keys are not tried together again. */
    public void learn(Dataset dataset, ScanResult result) {
        Scan scan = result.scan();
        for (Set<Condition> own : scan.anyOf()) {
            Set<Condition> conditions = new HashSet<>(own);
            conditions.addAll(scan.scope().conditions());
            Rows rows = Rows.of(dataset, conditions);
            learn(
                    rows,
                    scan.keys(),
                    result.cells().stream().map(ScanResult.Cell::keys).toList());
            costs.asMap()
                    .computeIfPresent(
                            rows,
                            (same, known) -> known.map(cost -> new ScanCost(
                                    cost.rows(),
                                    Math.max(cost.work(), result.cells().size()))));
        }
    }

    /** A result that was cut short does not show how many values there are. */
    public void learn(Dataset dataset, ScopedAggregate aggregate, Groups groups) {
        int top = ((GroupsRequest) aggregate.original()).top();
        if (!groups.truncated() && (top == 0 || groups.all().size() < top)) {
            learn(
                    Rows.of(dataset, aggregate.conditions()),
                    aggregate.keys(),
                    groups.all().stream().map(Groups.Group::keys).toList());
        }
    }

    /** Nor does one whose groups were tested or skipped. */
    public void learn(Dataset dataset, ScopedAggregate aggregate, AggregateResult result) {
        AggregateRequest request = aggregate.request();
        if (!result.truncated() && request.having().isEmpty() && request.offset() == 0) {
            Rows rows = Rows.of(dataset, aggregate.conditions());
            learn(
                    rows,
                    request.keys(),
                    result.groups().stream().map(AggregateResult.Group::keys).toList());
            request.series()
                    .filter(split -> !result.seriesTruncated())
                    .ifPresent(split -> seen.put(new KeyIn(rows, split.key()), (double)
                            result.series().size()));
        }
    }

    private void learn(Rows rows, List<Dimension> keys, List<Row> found) {
        for (int i = 0; i < keys.size(); i++) {
            int index = i;
            seen.put(new KeyIn(rows, keys.get(i)), (double)
                    found.stream().map(row -> row.get(index)).distinct().count());
        }
    }

    private Optional<Double> seenOf(Dataset dataset, Set<Condition> conditions, Dimension key) {
        return Stream.of(conditions, Set.<Condition>of())
                .flatMap(set -> Stream.ofNullable(seen.getIfPresent(new KeyIn(Rows.of(dataset, set), key))))
                .findFirst();
    }

    /** Not the cache's own loading, which would hold a lock while the database answers. */
    private static <K, V> V remembered(Cache<K, V> facts, K key, Supplier<V> ask) {
        V fact = facts.getIfPresent(key);
        if (fact == null) {
            fact = ask.get();
            facts.put(key, fact);
        }
        return fact;
    }

    private static <K, V> Cache<K, V> facts(Clock clock, Duration lifetime) {
        return Caches.on(clock)
                .maximumSize(MAX_FACTS)
                .expireAfterWrite(lifetime)
                .build();
    }
}
