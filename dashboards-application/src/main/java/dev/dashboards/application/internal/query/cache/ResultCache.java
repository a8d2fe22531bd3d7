package dev.dashboards.application.internal.query.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.dashboards.application.internal.caffeine.Caches;
import dev.dashboards.application.internal.query.aggregate.RollUp;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Keeps results, the scans behind them and the snapshots made of them, within one bound on their bytes. */
public final class ResultCache {
    private static final int BYTES_PER_ENTRY = 1_024;
    private static final int MAX_SCANS_PER_DATASET = 32;

    /** Something that was made of results, and shares their bound. */
    public interface Derived {
        long bytes();
    }

    private sealed interface Entry {
        long bytes();

        Instant expiresAt();
    }

    private record ResultEntry(
            CachedResult result,
            @Override long bytes,
            @Override Instant expiresAt) implements Entry {}

    /** A dataset's scans, newest first. */
    private record ScansEntry(
            List<CachedScan> scans,
            @Override long bytes,
            @Override Instant expiresAt) implements Entry {}

    private record DerivedEntry(
            Derived value, @Override long bytes, @Override Instant expiresAt) implements Entry {}

    private record CachedScan(
            ScanResult result, Instant readAt, @Nullable Instant dataAsOf, long bytes) {}

    private record ScansKey(Dataset dataset, long dataVersion) {}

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
                .<Object, Entry>weigher(
                        (key, entry) -> (int) Math.min(BYTES_PER_ENTRY + entry.bytes(), Integer.MAX_VALUE))
                .expireAfter(Expiry.<Object, Entry>writing(
                        (key, entry) -> Duration.between(clock.instant(), entry.expiresAt())))
                .<Object, Entry>removalListener((key, entry, cause) -> {
                    if (entry instanceof ResultEntry removed) {
                        removed.result().markEvicted();
                    }
                })
                .build();
    }

    /** How long a result stays valid after it was read. */
    public static Duration lifetime(RefreshHint hint) {
        return switch (hint) {
            case STATIC -> Duration.ofMinutes(5);
            case DYNAMIC -> Duration.ofMinutes(1);
            case REALTIME -> Duration.ofSeconds(1);
        };
    }

    /** Counts requests, which may each take several lookups. */
    public void count(boolean isHit, int requests) {
        (isHit ? hits : misses).add(requests);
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

    /** The result of this very request. */
    public @Nullable CachedResult get(ScopedRequest request) {
        return entries.getIfPresent(request) instanceof ResultEntry entry ? entry.result() : null;
    }

    /** Like {@link #get}, or else rolled up from the newest scan that can give it. It is then as old as that scan. */
    public @Nullable CachedResult getOrRollUp(ScopedRequest request) {
        CachedResult cached = get(request);
        if (cached != null
                || !(request instanceof ScopedRequest.OfQuery onQuery)
                || !(entries.getIfPresent(new ScansKey(Dataset.of(onQuery.scope()), onQuery.dataVersion()))
                        instanceof ScansEntry entry)) {
            return cached;
        }
        return ScopedAggregate.of(request)
                .flatMap(aggregate -> entry.scans().stream()
                        .filter(scan -> expiryOf(request, scan.readAt()).isAfter(clock.instant()))
                        .flatMap(scan -> RollUp.of(scan.result(), aggregate)
                                .map(groups -> put(
                                        request,
                                        new CachedResult(
                                                ResultValue.of(aggregate, groups), scan.readAt(), scan.dataAsOf())))
                                .stream())
                        .findFirst())
                .orElse(null);
    }

    /** Whether it would still give a result that it was given. */
    public boolean holds(ScopedRequest request, CachedResult result) {
        return !result.isEvicted() && expiryOf(request, result.readAt()).toEpochMilli() > clock.millis();
    }

    public CachedResult put(ScopedRequest request, CachedResult result) {
        long keyBytes = request instanceof ScopedRequest.OfQuery onQuery
                ? HeapSize.ofConditions(onQuery.scope().conditions())
                : 0;
        entries.put(request, new ResultEntry(result, keyBytes + result.bytes(), expiryOf(request, result.readAt())));
        return result;
    }

    /** A dataset's scans are evicted together, so they may take only a quarter of the cache. */
    public void putScan(ScanResult result, long dataVersion, Instant readAt, @Nullable Instant dataAsOf) {
        var newest = new CachedScan(result, readAt, dataAsOf, HeapSize.of(result));
        entries.asMap().compute(new ScansKey(Dataset.of(result.scan().scope()), dataVersion), (key, before) -> {
            List<CachedScan> kept = new ArrayList<>(List.of(newest));
            long bytes = newest.bytes();
            for (CachedScan older : before instanceof ScansEntry entry ? entry.scans() : List.<CachedScan>of()) {
                if (kept.size() < MAX_SCANS_PER_DATASET
                        && bytes + older.bytes() <= maxBytes / 4
                        && !older.result().scan().equals(result.scan())) {
                    kept.add(older);
                    bytes += older.bytes();
                }
            }
            return new ScansEntry(kept, bytes, latestExpiry());
        });
    }

    public @Nullable Derived getDerived(Record key) {
        return entries.getIfPresent(key) instanceof DerivedEntry entry ? entry.value() : null;
    }

    /** Keeps it for as long as any result could be valid. Its owner checks that those results still are. */
    public void putDerived(Record key, Derived value) {
        entries.put(key, new DerivedEntry(value, value.bytes(), latestExpiry()));
    }

    private Instant latestExpiry() {
        return clock.instant().plus(lifetime(RefreshHint.STATIC));
    }

    private static Instant expiryOf(ScopedRequest request, Instant readAt) {
        return readAt.plus(lifetime(request.request().refreshHint()));
    }
}
