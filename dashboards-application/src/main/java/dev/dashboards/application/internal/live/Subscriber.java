package dev.dashboards.application.internal.live;

import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.domain.dashboard.Dashboard;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One listener of a {@link LiveDashboard}, whose lock guards it. */
final class Subscriber {
    final DashboardListener listener;
    final Predicate<Dashboard> mayRead;

    /** The widgets that it has been sent at least once. */
    final Set<UUID> sentWidgets = new HashSet<>();

    private final @Nullable Instant expiry;

    Subscriber(DashboardListener listener, Predicate<Dashboard> mayRead, @Nullable Instant expiry) {
        this.listener = listener;
        this.mayRead = mayRead;
        this.expiry = expiry;
    }

    boolean hasExpired(Instant now) {
        return expiry != null && !now.isBefore(expiry);
    }
}
