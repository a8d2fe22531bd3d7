package dev.dashboards.domain.copy;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.store.InvalidationStore;
import java.time.Clock;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.ToLongFunction;

/**
 * What the library lends to a {@link CopyProvider}.
 *
 * @param lastInvalidation a serial of {@code invalidations}, or a negative number if that is not known. A copy may only
 *     answer for a scope if it has applied all invalidations up to that serial
 */
@Beta
public record CopyContext(
        Executor executor,
        ScheduledExecutorService scheduler,
        Clock clock,
        InvalidationStore invalidations,
        ToLongFunction<Scope> lastInvalidation) {}
