package dev.dashboards.application.internal.query.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.dashboards.application.internal.memory.Caches;
import dev.dashboards.application.internal.query.aggregate.RollUp;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.Tally;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Keeps answers, the tallies behind them and what was made of them, within one bound on their bytes. */
public final class ResultCache {
    private static final int PER_ENTRY = 1_024;
    private static final int MAX_TALLIES = 32;

    private record Entry(Object value, long bytes, Instant until) {}

    private record ShelfKey(Dataset base, long dataVersion) {}

    /** Tallies, newest first. */
    private record Shelf(List<CachedResult> tallies) {}

    private final Cache<Object, Entry> entries;
    private final LongAdder hits = new LongAdder();
    private final LongAdder misses = new LongAdder();
    private final long maxBytes;
    private final Clock clock;

    public ResultCache(long maxBytes, Clock clock) {
        this.maxBytes = maxBytes;
        this.clock = clock;
        entries = Caches.on(clock)
                .maximumWeight(maxBytes)
                .<Object, Entry>weigher((key, entry) -> (int) Math.min(PER_ENTRY + entry.bytes(), Integer.MAX_VALUE))
                .expireAfter(
                        Expiry.<Object, Entry>writing((key, entry) -> Duration.between(clock.instant(), entry.until())))
                .<Object, Entry>removalListener((key, entry, cause) -> {
                    if (entry != null && entry.value() instanceof CachedResult answer) {
                        answer.leaveCache();
                    }
                })
                .build();
    }

    /** How long an answer stays good after it was read. */
    public static Duration lifetime(RefreshHint hint) {
        return switch (hint) {
            case STATIC -> Duration.ofMinutes(5);
            case DYNAMIC -> Duration.ofMinutes(1);
            case REALTIME -> Duration.ofSeconds(1);
        };
    }

    /** Counts questions, which may each take several looks to answer. */
    public void count(boolean isHit, int questions) {
        (isHit ? hits : misses).add(questions);
    }

    public long hits() {
        return hits.sum();
    }

    public long misses() {
        return misses.sum();
    }

    public long bytes() {
        return entries.policy().eviction().orElseThrow().weightedSize().orElseThrow();
    }

    public @Nullable Object get(Object key) {
        Entry entry = entries.getIfPresent(key);
        return entry == null ? null : entry.value();
    }

    /** Keeps something for as long as any answer is. */
    public void put(Object key, Object value, long bytes) {
        entries.put(key, lasting(value, bytes));
    }

    public @Nullable CachedResult answerTo(ScopedRequest question) {
        return (CachedResult) get(question);
    }

    /** Whether it would still give an answer that it was given. */
    public boolean holds(ScopedRequest question, CachedResult answer) {
        return !answer.hasLeftCache() && until(answer, question).toEpochMilli() > clock.millis();
    }

    public CachedResult keep(ScopedRequest question, CachedResult answer) {
        long keyBytes = question instanceof ScopedRequest.OfQuery asked
                ? HeapSize.ofConditions(asked.scope().conditions())
                : 0;
        entries.put(question, new Entry(answer, keyBytes + answer.bytes(), until(answer, question)));
        return answer;
    }

    /** Works the answer out of the newest tally that can give it. It is then as old as that. */
    public @Nullable CachedResult rollUp(ScopedRequest.OfQuery question, GroupsRequest request) {
        if (get(shelfOf(question)) instanceof Shelf shelf) {
            ScopedAggregate need = ScopedAggregate.of(question.scope(), request);
            for (CachedResult tally : shelf.tallies()) {
                Optional<Groups> groups = until(tally, question).isAfter(clock.instant())
                        ? RollUp.of((Tally) tally.value(), need)
                        : Optional.empty();
                if (groups.isPresent()) {
                    return keep(question, new CachedResult(groups.get(), tally.readAt()));
                }
            }
        }
        return null;
    }

    /** A base's tallies leave the cache together, so they may take only a part of it. */
    public void shelve(ScopedRequest.OfQuery question, CachedResult tally) {
        Scan scan = ((Tally) tally.value()).scan();
        entries.asMap().compute(shelfOf(question), (key, before) -> {
            List<CachedResult> kept = new ArrayList<>(List.of(tally));
            long bytes = tally.bytes();
            for (CachedResult older : before == null ? List.<CachedResult>of() : ((Shelf) before.value()).tallies()) {
                if (kept.size() < MAX_TALLIES
                        && bytes + older.bytes() <= maxBytes / 4
                        && !((Tally) older.value()).scan().equals(scan)) {
                    kept.add(older);
                    bytes += older.bytes();
                }
            }
            return lasting(new Shelf(kept), bytes);
        });
    }

    private Entry lasting(Object value, long bytes) {
        return new Entry(value, bytes, clock.instant().plus(lifetime(RefreshHint.STATIC)));
    }

    private static Instant until(CachedResult answer, ScopedRequest question) {
        return answer.readAt().plus(lifetime(question.request().refreshHint()));
    }

    private static ShelfKey shelfOf(ScopedRequest.OfQuery question) {
        return new ShelfKey(Dataset.of(question.scope()), question.dataVersion());
    }
}
