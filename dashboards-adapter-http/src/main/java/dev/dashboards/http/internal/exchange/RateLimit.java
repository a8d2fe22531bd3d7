package dev.dashboards.http.internal.exchange;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A token bucket for each key, holding a minute's worth of requests. */
public final class RateLimit {

    private static final int MAX_KEYS = 100_000;

    private final int perMinute;

    /** A bucket that was idle for a minute is full again, so forgetting it changes nothing. */
    private final Cache<Object, Bucket> buckets = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_KEYS)
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();

    /** 0 lets everything pass. */
    public RateLimit(int perMinute) {
        this.perMinute = perMinute;
    }

    public void forget(Object key) {
        buckets.invalidate(key);
    }

    public void admit(Object key, Context context) {
        Exchange exchange = Exchange.find(context);
        if (perMinute > 0 && exchange != null) {
            // A handler that is run again is still one request.
            exchange.once(List.of(this, key), Boolean.class, () -> consume(key, context));
        } else if (perMinute > 0) {
            consume(key, context);
        }
    }

    private boolean consume(Object key, Context context) {
        ConsumptionProbe probe = buckets.get(
                        key,
                        first -> Bucket.builder()
                                .addLimit(limit ->
                                        limit.capacity(perMinute).refillGreedy(perMinute, Duration.ofMinutes(1)))
                                .build())
                .tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            context.header(
                    "Retry-After", Long.toString(TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1));
            throw new ApiException(429, "The limit of " + perMinute + " requests a minute is used up.");
        }
        return true;
    }
}
