package dev.dashboards.application.internal.query;

import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.plan.ScanQuarantine;
import dev.dashboards.application.internal.query.plan.StatisticsCache;
import java.time.Clock;
import java.util.concurrent.Executor;

/** What all flights share. */
public record Station(
        Executor executor, ResultCache cache, StatisticsCache census, ScanQuarantine troubles, Clock clock) {
    public CachedResult answer(Object value) {
        return new CachedResult(value, clock.instant());
    }

    /** Caches first, so that a render that no longer finds the flight finds its answer. */
    public void land(InFlightRequest flight, CachedResult answer) {
        flight.answer.complete(cache.keep(flight.question, answer));
    }
}
