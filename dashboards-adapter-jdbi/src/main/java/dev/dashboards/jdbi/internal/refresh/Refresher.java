package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides when a copy is refreshed or gets a rollup, and what a failure means for it. It does one thing at a time. */
public final class Refresher {
    private static final Logger LOG = LoggerFactory.getLogger(Refresher.class);
    private static final Duration CLOSING_TIME = Duration.ofSeconds(3);

    private final Refresh refresh;
    private final CurrentFile current;
    private final Clock clock;
    private final Duration interval;
    private final BackgroundTask task;
    private final ReentrantLock working = new ReentrantLock();
    private final StatementContext statements = new StatementContext(bytes -> {});
    private final LongAdder failures = new LongAdder();
    private volatile boolean isClosed;
    private boolean hasLookedForFile;
    private int failuresInARow;
    private Instant dueAt = Instant.MIN;
    private Instant pausedUntil = Instant.MIN;

    public Refresher(Refresh refresh) {
        this.refresh = refresh;
        this.current = refresh.current();
        this.clock = refresh.context().clock();
        this.interval = refresh.layout().settings().refresh();
        this.task = new BackgroundTask(
                refresh.context().executor(), refresh.context().scheduler(), this::runInBackground);
    }

    /** Has it look for work soon. */
    public void wake() {
        task.wake();
    }

    /** Refreshes on this thread, and builds the rollups that are pending. */
    public void refreshNow() {
        working.lock();
        try {
            Optional<Throwable> failure = statements.call(() -> work(true));
            if (failure.isPresent()) {
                throw new IllegalStateException(
                        "The copy of " + refresh.layout().query() + " could not be refreshed: "
                                + failure.get().getMessage(),
                        failure.get());
            }
        } finally {
            working.unlock();
            wake();
        }
    }

    public long failures() {
        return failures.sum();
    }

    /** Stops what is running, without waiting for it. */
    public void stop() {
        isClosed = true;
        task.stop();
        statements.cancel();
    }

    /** Lets go of the file, once it has stopped. */
    public void close() throws InterruptedException {
        boolean isIdle = working.tryLock(CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS);
        current.close();
        if (isIdle) {
            working.unlock();
        }
    }

    /** Returns how long until the next run. */
    private Duration runInBackground() {
        working.lock();
        try {
            statements.call(() -> work(false));
            Instant next = current.usable() == null ? pausedUntil : Collections.max(List.of(dueAt, pausedUntil));
            return next.isAfter(clock.instant()) ? Duration.between(clock.instant(), next) : Duration.ZERO;
        } finally {
            working.unlock();
        }
    }

    private Optional<Throwable> work(boolean isForced) {
        if (isClosed) {
            return Optional.of(new CancellationException("The copies are closed."));
        }
        Instant start = clock.instant();
        try {
            boolean isPaused = !isForced && start.isBefore(pausedUntil);
            if (!hasLookedForFile && !isPaused) {
                openExisting();
            }
            current.checkIfSuspect();
            if (!isPaused) {
                if (refresh.run(isForced || !start.isBefore(dueAt))) {
                    dueAt = clock.instant().plus(interval);
                }
                failuresInARow = 0;
                // A stream of invalidations must not keep the source busy all the time.
                pausedUntil = clock.instant()
                        .plus(Collections.min(List.of(Duration.between(start, clock.instant()), interval)));
            }
        } catch (SQLException | IOException | InterruptedException | RuntimeException | LinkageError e) {
            if (!isClosed) {
                onFailure(e, Duration.between(start, clock.instant()));
            }
            return Optional.of(e);
        }
        do {
            learn();
        } while (isForced && current.usable() != null && refresh.learner().hasPending());
        return Optional.empty();
    }

    private void openExisting() throws IOException, SQLException {
        current.openExisting(refresh.context().invalidations()::lastSerial);
        hasLookedForFile = true;
        CopyFile file = current.usable();
        if (file != null) {
            dueAt = Collections.min(List.of(file.state().freshness().dataAsOf(null), clock.instant()))
                    .plus(interval);
        }
    }

    /** One rollup at a time, so that a refresh can come between two. */
    private void learn() {
        CopyFile file = current.usable();
        if (file == null || !refresh.learner().hasPending()) {
            return;
        }
        try {
            CopyDatabase database = refresh.database();
            refresh.learner()
                    .learnNext(
                            file,
                            database.limits().diskBytes() - database.folder().bytes());
        } catch (SQLException | IOException | RuntimeException e) {
            if (!isClosed) {
                LOG.warn("Could not build a rollup of {}: {}", refresh.layout().query(), e.getMessage());
            }
            if (CopyDatabase.mayBeDamage(e)) {
                current.suspect(file);
            }
        }
        wake();
    }

    private void onFailure(Throwable failure, Duration taken) {
        failures.increment();
        Duration pause = Collections.min(List.of(Duration.ofSeconds(1L << Math.min(failuresInARow++, 20)), interval));
        if (failure instanceof UnfitCopyException unfit) {
            // Without the old file beside it, the new one may fit.
            pause = unfit.isOverBudget() && current.usable() != null ? pause : interval;
            current.discard(unfit.isOverBudget() ? Fallback.OVER_BUDGET : Fallback.VALUE_DOES_NOT_FIT);
        } else {
            current.explain(Fallback.LOAD_FAILED);
        }
        pause = Collections.max(List.of(pause, taken));
        pausedUntil = clock.instant().plus(pause);
        LOG.warn(
                "Could not refresh the copy of {}. {}, and the next try is in {} s. {}",
                refresh.layout().query(),
                whoAnswers(),
                pause.toSeconds(),
                failure.getMessage());
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        wake();
    }

    private String whoAnswers() {
        if (current.usable() != null) {
            return "The old copy answers";
        }
        return current.whyNone() == Fallback.DAMAGED
                ? "The old copy answers once it has been checked"
                : "The source answers";
    }
}
