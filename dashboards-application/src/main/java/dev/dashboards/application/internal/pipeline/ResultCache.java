package dev.dashboards.application.internal.pipeline;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;

/** Keeps answers for as long as their refresh hint allows, and lets equal requests in flight share one query. */
public final class ResultCache {

    private record Entry(Object answer, Duration lifetime) {}

    private final Cache<Object, Entry> answers;
    private final ConcurrentMap<Object, CompletableFuture<Object>> inFlight = new ConcurrentHashMap<>();

    public ResultCache(long maxBytes, Clock clock) {
        answers = Caffeine.newBuilder()
                .executor(Runnable::run)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .maximumWeight(maxBytes)
                .<Object, Entry>weigher((key, entry) -> Footprint.of(key, entry.answer()))
                .expireAfter(Expiry.<Object, Entry>writing((key, entry) -> entry.lifetime()))
                .build();
    }

    CompletableFuture<Object> get(Fetch fetch, boolean fresh, Deadline deadline) {
        Entry cached = fresh ? null : answers.getIfPresent(fetch.key());
        if (cached != null) {
            return CompletableFuture.completedFuture(cached.answer());
        }
        var shared = new CompletableFuture<Object>();
        CompletableFuture<Object> running = inFlight.putIfAbsent(fetch.key(), shared);
        if (running != null) {
            return running;
        }
        var unused = deadline.start(() -> load(fetch, fresh, deadline)).whenComplete((answer, failure) -> {
            inFlight.remove(fetch.key(), shared);
            if (failure == null) {
                shared.complete(answer);
            } else {
                shared.completeExceptionally(failure);
            }
        });
        return shared;
    }

    private Object load(Fetch fetch, boolean fresh, Deadline deadline) {
        // An equal request may have finished between the first look and taking the lead.
        Entry entry = fresh ? null : answers.getIfPresent(fetch.key());
        if (entry == null) {
            entry = new Entry(fetch.run().apply(deadline.remaining()), lifetime(fetch.refreshHint()));
            answers.put(fetch.key(), entry);
        }
        return entry.answer();
    }

    private static Duration lifetime(RefreshHint hint) {
        return switch (hint) {
            case STATIC -> Duration.ofMinutes(5);
            case DYNAMIC -> Duration.ofMinutes(1);
            case REALTIME -> Duration.ofSeconds(1);
        };
    }
}
