package dev.dashboards.application.internal.live;

import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.live.Subscription;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that is being watched. It uses the scheduler and one of the store's connections only while anything is. */
public final class LiveUpdates {
    private static final Logger LOG = LoggerFactory.getLogger(LiveUpdates.class);
    private static final long TICK_MILLIS = 100;
    private static final int TICKS_PER_REVIEW = 50;

    /** ChangeFeed can go missing unnoticed, as behind a pooler that shares connections. */
    private static final int TICKS_PER_REREADING = 300;

    private final RenderPipeline pipeline;
    private final Duration realtime;
    private final StoreChangePoller antenna;
    private final Map<Object, LiveDashboard> feeds = new ConcurrentHashMap<>();
    private final AtomicBoolean isReviewing = new AtomicBoolean();
    private @Nullable ScheduledFuture<?> ticking;
    private long ticks;

    public LiveUpdates(Store store, RenderPipeline pipeline, Duration realtime) {
        this.pipeline = pipeline;
        this.realtime = realtime;
        this.antenna = new StoreChangePoller(store, pipeline.threads().executor(), this::hear, this::rereadAll);
        pipeline.engine()
                .dataVersions()
                .onInvalidation((query, tenant) -> feeds.values().stream()
                        .filter(feed ->
                                tenant == null || tenant.equals(feed.identity().tenant()))
                        .forEach(feed -> feed.invalidate(query)));
    }

    public boolean isAvailable() {
        return pipeline.threads().scheduler() != null;
    }

    public int watchers() {
        return feeds.values().stream().mapToInt(LiveDashboard::watchers).sum();
    }

    /** Watches a dashboard that the caller has just been allowed to read. */
    public Subscription watch(
            WatchTarget subject,
            Dashboard seen,
            Predicate<Dashboard> mayRead,
            @Nullable Instant expiry,
            DashboardListener listener) {
        ScheduledExecutorService scheduler = pipeline.threads().scheduler();
        if (scheduler == null) {
            throw new IllegalStateException("Watching needs the builder's scheduler.");
        }
        var watcher = new Subscriber(listener, mayRead, expiry);
        LiveDashboard feed;
        synchronized (this) {
            feed = feeds.computeIfAbsent(subject.key(), first -> new LiveDashboard(subject, seen, pipeline, realtime));
            feed.add(watcher, seen);
            if (ticking == null) {
                ticking = scheduler.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
        return () -> feed.end(watcher, DashboardListener.End.CLOSED);
    }

    private void tick() {
        try {
            antenna.tick(dropUnwatched());
            feeds.values().forEach(LiveDashboard::tick);
            ticks++;
            if (ticks % TICKS_PER_REREADING == 0) {
                pipeline.threads().executor().execute(this::rereadAll);
            }
            if (ticks % TICKS_PER_REVIEW == 0 && isReviewing.compareAndSet(false, true)) {
                pipeline.threads().executor().execute(this::review);
            }
        } catch (RuntimeException e) {
            // The scheduler would never run it again.
            LOG.warn("Could not update the watched dashboards: {}", e.toString());
        }
    }

    /** Returns whether anything is watched. It stops ticking once the antenna has let go of its connection too. */
    private synchronized boolean dropUnwatched() {
        feeds.values().removeIf(LiveDashboard::dropIfUnwatched);
        if (feeds.isEmpty() && antenna.isIdle() && ticking != null) {
            ticking.cancel(false);
            ticking = null;
        }
        return !feeds.isEmpty();
    }

    private void review() {
        try {
            feeds.values().forEach(LiveDashboard::review);
        } finally {
            isReviewing.set(false);
        }
    }

    private void hear(ChangeFeed.Changes news) {
        if (news.hasInvalidations()) {
            pipeline.engine().dataVersions().catchUpNow();
        }
        if (!news.dashboards().isEmpty()) {
            feeds.values().stream()
                    .filter(feed -> news.dashboards().contains(feed.identity().id()))
                    .forEach(LiveDashboard::markUnread);
        }
    }

    private void rereadAll() {
        pipeline.engine().dataVersions().catchUpNow();
        feeds.values().forEach(LiveDashboard::markUnread);
    }
}
