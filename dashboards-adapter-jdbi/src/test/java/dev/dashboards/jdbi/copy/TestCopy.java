package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.copy.CopyContext;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.jdbi.internal.refresh.RollupPolicy;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/** One query's copy in a folder of its own. Nothing runs in the background, so a test says when it is refreshed. */
final class TestCopy implements AutoCloseable {
    static final Duration TIMEOUT = Duration.ofMinutes(1);
    static final RollupPolicy ALWAYS = new RollupPolicy(0, 0, 1);

    final DuckDbCopies copies;
    final QuerySource source;
    private final Query query;
    private final Invalidations invalidations;
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();

    /** An in-memory log, which outlives a copy as a store does. */
    static final class Invalidations implements InvalidationStore {
        private final List<Invalidation> log = new CopyOnWriteArrayList<>();

        @Override
        public Invalidation add(String query, String tenant) {
            log.add(new Invalidation(query, tenant, log.size() + 1));
            return log.get(log.size() - 1);
        }

        @Override
        public long lastSerial() {
            return log.size();
        }

        @Override
        public List<Invalidation> after(long serial) {
            return List.copyOf(log.subList((int) serial, log.size()));
        }
    }

    private final Queue<Runnable> background = new ConcurrentLinkedQueue<>();

    TestCopy(DuckDbCopies.Builder builder, Query query, QuerySource original, Invalidations invalidations) {
        this.query = query;
        this.invalidations = invalidations;
        this.copies = builder.build();
        this.source = copies.start(
                        Map.of(query, original),
                        new CopyContext(
                                background::add, scheduler, Clock.systemUTC(), invalidations, this::lastInvalidation))
                .get(query);
    }

    TestCopy refresh() {
        copies.refresh(query.name());
        return this;
    }

    /** Does what the host's executor has been asked to do, and not what that asks for in turn. */
    TestCopy runBackground() {
        background.remove().run();
        return this;
    }

    CopyStatus status() {
        return copies.statuses().get(query.name());
    }

    @Override
    public void close() {
        copies.close();
        scheduler.shutdownNow();
    }

    private long lastInvalidation(Scope scope) {
        return invalidations.after(0).stream()
                .filter(each -> each.query().equals(query.name())
                        && (each.tenant() == null || each.tenant().equals(scope.tenant())))
                .mapToLong(InvalidationStore.Invalidation::serial)
                .max()
                .orElse(0);
    }
}
