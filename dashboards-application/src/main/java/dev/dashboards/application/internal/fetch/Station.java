package dev.dashboards.application.internal.fetch;

import dev.dashboards.application.internal.plan.Census;
import java.time.Clock;
import java.util.concurrent.Executor;

/** What all flights share. */
record Station(Executor executor, ResultCache cache, Census census, Troubles troubles, Clock clock) {
    Answer answer(Object value) {
        return new Answer(value, clock.instant());
    }

    /** Caches first, so that a render that no longer finds the flight finds its answer. */
    void land(Flight flight, Answer answer) {
        flight.answer.complete(cache.keep(flight.question, answer));
    }
}
