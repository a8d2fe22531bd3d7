package dev.dashboards.application.internal.query.plan;

import com.github.benmanes.caffeine.cache.Cache;
import dev.dashboards.application.internal.memory.Caches;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.internal.data.Scans;
import dev.dashboards.domain.internal.data.Tally;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many rows there are, and how many values each key has. What an answer has shown counts first, then the database's
 * statistics.
 */
public final class StatisticsCache {
    private static final int MAX_FACTS = 20_000;

    /** How much time a table is taken to span until an answer shows it. */
    private static final Duration ASSUMED_SPAN = Duration.ofDays(5 * 365);

    /** Conditions can be large, and mistaking one set for another costs only time, so their hash stands for them. */
    private record Rows(Query query, @Nullable String tenant, int conditions) {
        static Rows of(Dataset base, Set<Condition> conditions) {
            return new Rows(base.query(), base.tenant(), conditions.hashCode());
        }
    }

    private record KeyIn(Rows rows, GroupKey key) {}

    private record FieldOf(Query query, Field field) {}

    private final Cache<Rows, ScanCost> costs;
    private final Cache<FieldOf, Double> statistics;
    private final Cache<KeyIn, Double> seen;

    public StatisticsCache(Clock clock) {
        costs = facts(clock, Duration.ofMinutes(10));
        statistics = facts(clock, Duration.ofMinutes(10));
        seen = facts(clock, Duration.ofDays(1));
    }

    /** Asks the source for what is not known yet. */
    public Estimates of(Dataset base, Scans source, Supplier<Duration> timeout) {
        return new Estimates() {
            @Override
            public ScanCost costOf(Set<Condition> conditions) {
                return remembered(
                        costs, Rows.of(base, conditions), () -> source.costOf(base.scope(conditions), timeout.get()));
            }

            @Override
            public double countValues(Set<Condition> conditions, GroupKey key) {
                double bound = KeyCardinality.countValues(conditions, key);
                TimeBucket bucket = key.bucket();
                return Math.min(bound, seenOf(base, conditions, key).orElseGet(() -> {
                    if (bucket == null) {
                        return remembered(
                                statistics, new FieldOf(base.query(), key.field()), () -> inStatistics(key.field()));
                    }
                    return Double.isFinite(bound) ? bound : KeyCardinality.countBuckets(ASSUMED_SPAN, bucket);
                }));
            }

            private double inStatistics(Field field) {
                OptionalLong count = source.countValues(base.query(), field, timeout.get());
                return count.isPresent() ? (double) count.getAsLong() : Double.POSITIVE_INFINITY;
            }
        };
    }

    /** An incomplete tally shows enough values and rows that its keys are not tried together again. */
    public void learn(Dataset base, Tally tally) {
        Scan scan = tally.scan();
        for (Set<Condition> own : scan.anyOf()) {
            Set<Condition> conditions = new HashSet<>(own);
            conditions.addAll(scan.scope().conditions());
            Rows rows = Rows.of(base, conditions);
            learn(
                    rows,
                    scan.keys(),
                    tally.cells().stream().map(Tally.Cell::keys).toList());
            costs.asMap()
                    .computeIfPresent(
                            rows,
                            (same, cost) -> cost.work() >= tally.cells().size()
                                    ? cost
                                    : new ScanCost(cost.rows(), tally.cells().size()));
        }
    }

    /** An answer that was cut short does not show how many values there are. */
    public void learn(Dataset base, ScopedAggregate need, Groups groups) {
        GroupsRequest request = need.request();
        List<Row> keys = groups.all().stream().map(Groups.Group::keys).toList();
        if (!groups.truncated() && (request.top() == 0 || keys.size() < request.top())) {
            learn(Rows.of(base, need.conditions()), request.keys(), keys);
        }
    }

    private void learn(Rows rows, List<GroupKey> keys, List<Row> found) {
        for (int i = 0; i < keys.size(); i++) {
            int index = i;
            seen.put(new KeyIn(rows, keys.get(i)), (double)
                    found.stream().map(row -> row.get(index)).distinct().count());
        }
    }

    private Optional<Double> seenOf(Dataset base, Set<Condition> conditions, GroupKey key) {
        return Stream.of(conditions, Set.<Condition>of())
                .flatMap(set -> Stream.ofNullable(seen.getIfPresent(new KeyIn(Rows.of(base, set), key))))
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
