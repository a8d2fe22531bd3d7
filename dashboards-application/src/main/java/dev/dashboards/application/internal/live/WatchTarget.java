package dev.dashboards.application.internal.live;

import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A dashboard under one request, as all callers with the same permissions, attributes and locks see it. */
public interface WatchTarget {
    /** Equal for targets whose renders are equal, which then share one. */
    Object key();

    /** As it is in the store now; empty if it or the view is gone. */
    Optional<Dashboard> read();

    ViewerContext viewer(Dashboard dashboard, Instant now, BooleanSupplier isAbandoned);

    /** The bounds of the request's period, which move with the clock if it is relative. */
    Optional<Period> period(Dashboard dashboard, Instant now);
}
