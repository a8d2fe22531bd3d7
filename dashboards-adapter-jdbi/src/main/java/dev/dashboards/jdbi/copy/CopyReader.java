package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.Field;
import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyFolder;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyState;
import dev.dashboards.jdbi.internal.refresh.CurrentFile;
import dev.dashboards.jdbi.internal.refresh.Refresh;
import dev.dashboards.jdbi.internal.refresh.Refresher;
import dev.dashboards.jdbi.internal.refresh.RollupLearner;
import dev.dashboards.jdbi.internal.rollup.Demand;
import dev.dashboards.jdbi.internal.rollup.RollupChoice;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a statement on the smallest table of a copy that fits it, if the copy may answer, and counts what became of each. */
final class CopyReader {
    private static final Logger LOG = LoggerFactory.getLogger(CopyReader.class);

    /** Enough to tell a key with few values from one with many. */
    private static final long SAMPLED_ROWS = 1_000_000;

    private final CopyLayout layout;
    private final CurrentFile current;
    private final RollupLearner learner;
    private final Refresher refresher;
    private final ToLongFunction<Scope> lastInvalidation;
    private final LongAdder rollupReads = new LongAdder();
    private final LongAdder rowReads = new LongAdder();
    private final Map<Fallback, Long> fallbacks = new ConcurrentHashMap<>();

    CopyReader(Refresh refresh, Refresher refresher) {
        this.layout = refresh.layout();
        this.current = refresh.current();
        this.learner = refresh.learner();
        this.refresher = refresher;
        this.lastInvalidation = refresh.context().lastInvalidation();
    }

    /**
     * Empty if the source must answer.
     *
     * @param demand null for a statement that needs the rows themselves
     */
    <T> Optional<T> read(Scope scope, @Nullable Demand demand, Function<CopyTable, T> statement) {
        CopyFile file = acquire();
        if (file == null) {
            return fallBack(current.whyNone());
        }
        try {
            long needed = lastInvalidation.applyAsLong(scope);
            if (needed < 0 || needed > file.state().freshness().serial()) {
                refresher.wake();
                return fallBack(Fallback.INVALIDATED);
            }
            return readFrom(file, scope, demand, statement);
        } finally {
            file.release();
        }
    }

    /** Empty while there is no copy. */
    OptionalLong rows() {
        CopyFile file = current.usable();
        return file == null
                ? OptionalLong.empty()
                : OptionalLong.of(file.state().rows());
    }

    OptionalLong estimateValues(Field field) {
        CopyFile file = acquire();
        if (file == null) {
            return OptionalLong.empty();
        }
        long percent = Math.max(
                1, Math.min(100, 100 * SAMPLED_ROWS / Math.max(1, file.state().rows())));
        try (var connection = new CopyConnection(file.database())) {
            return OptionalLong.of(connection
                    .numbers("select approx_count_distinct(" + layout.columnOf(field) + ") from " + file.rowsTable()
                            + " using sample " + percent + " percent (system, 1)")
                    .get(0));
        } catch (SQLException e) {
            LOG.debug("Could not count the values of {} in the copy of {}.", field.name(), layout.query(), e);
            return OptionalLong.empty();
        } finally {
            file.release();
        }
    }

    CopyStatus status() {
        CopyFile file = current.usable();
        var reads = new CopyStatus.Reads(rollupReads.sum(), rowReads.sum(), Map.copyOf(fallbacks));
        if (file == null) {
            return new CopyStatus(null, current.whyNone(), 0, 0, 0, refresher.failures(), reads);
        }
        CopyState state = file.state();
        return new CopyStatus(
                state.freshness().dataAsOf(null),
                null,
                state.rows(),
                CopyFolder.bytesOfDatabase(file.path()),
                state.rollups().size(),
                refresher.failures(),
                reads);
    }

    /** A statement is written for one state of the file, and so runs again if the next has dropped its rollup or added a year. */
    private <T> Optional<T> readFrom(
            CopyFile file, Scope scope, @Nullable Demand demand, Function<CopyTable, T> statement) {
        while (true) {
            CopyState state = file.state();
            RollupChoice choice = demand == null
                    ? null
                    : RollupChoice.best(demand, state.rollups(), state.rows(), state.years())
                            .orElse(null);
            try {
                T result = statement.apply(
                        choice == null
                                ? CopyTable.ofRows(layout, file, state)
                                : CopyTable.ofRollup(layout, file, state, choice));
                if (demand == null || file.state().years().equals(state.years())) {
                    (choice == null ? rowReads : rollupReads).increment();
                    StatementContext.current().noteDataAsOf(state.freshness().dataAsOf(scope.tenant()));
                    if (demand != null && learner.note(demand, scope.zone(), choice, state.rows())) {
                        refresher.wake();
                    }
                    return Optional.of(result);
                }
            } catch (IllegalStateException e) {
                StatementContext.current().throwIfCancelled();
                if (choice == null
                        || file.state().rollups().stream()
                                .anyMatch(rollup ->
                                        rollup.table().equals(choice.rollup().table()))) {
                    return onFailure(file, e);
                }
            }
        }
    }

    private <T> Optional<T> onFailure(CopyFile file, IllegalStateException failure) {
        LOG.warn(
                "A statement failed on the copy of {}, so the source answers: {}",
                layout.query(),
                String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
        if (!CopyDatabase.mayBeDamage(failure)) {
            return fallBack(Fallback.STATEMENT_FAILED);
        }
        current.suspect(file);
        refresher.wake();
        return fallBack(Fallback.DAMAGED);
    }

    /** A file that was replaced just now has a successor. */
    private @Nullable CopyFile acquire() {
        CopyFile file = current.usable();
        while (file != null && !file.acquire()) {
            file = current.usable();
        }
        return file;
    }

    private <T> Optional<T> fallBack(Fallback why) {
        fallbacks.merge(why, 1L, Long::sum);
        return Optional.empty();
    }
}
