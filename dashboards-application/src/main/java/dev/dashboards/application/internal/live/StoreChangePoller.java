package dev.dashboards.application.internal.live;

import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.Store;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls the store's change feed, and reconnects after a failure. It holds no thread between polls. */
final class StoreChangePoller {
    private static final Logger LOG = LoggerFactory.getLogger(StoreChangePoller.class);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Store store;
    private final Supplier<Set<UUID>> watched;
    private final Executor executor;
    private final Consumer<ChangeFeed.Changes> onChanges;
    private final Runnable onConnect;
    private final AtomicBoolean isBusy = new AtomicBoolean();
    private volatile @Nullable ChangeFeed feed;
    private volatile long retryNanos = System.nanoTime();

    /** Changes from before a connection was made are not reported, so {@code onConnect} must reload from the store. */
    StoreChangePoller(
            Store store,
            Supplier<Set<UUID>> watched,
            Executor executor,
            Consumer<ChangeFeed.Changes> onChanges,
            Runnable onConnect) {
        this.store = store;
        this.watched = watched;
        this.executor = executor;
        this.onChanges = onChanges;
        this.onConnect = onConnect;
    }

    boolean isIdle() {
        return !isBusy.get() && feed == null;
    }

    void tick(boolean isWanted) {
        if ((isWanted || feed != null) && System.nanoTime() - retryNanos >= 0 && isBusy.compareAndSet(false, true)) {
            executor.execute(() -> {
                try {
                    step(isWanted);
                } finally {
                    isBusy.set(false);
                }
            });
        }
    }

    private void step(boolean isWanted) {
        ChangeFeed open = feed;
        try {
            if (!isWanted) {
                disconnect();
            } else if (open == null) {
                feed = store.listen(watched);
                onConnect.run();
            } else {
                onChanges.accept(open.poll());
            }
        } catch (RuntimeException e) {
            if (open != null) {
                LOG.warn("Lost the store's signals, and will listen again: {}", String.valueOf(e.getCause()));
            }
            disconnect();
            retryNanos = System.nanoTime() + RETRY_NANOS;
        }
    }

    private void disconnect() {
        ChangeFeed open = feed;
        feed = null;
        if (open != null) {
            open.close();
        }
    }
}
