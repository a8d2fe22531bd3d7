package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.copy.CopyContext;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.Freshness;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.internal.rollup.Rollup;
import dev.dashboards.jdbi.source.BulkReader;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * One refresh of a copy, which reads as little as will do: the tenants that were invalidated, the rows that changed, or all.
 *
 * @param fullLoads lets one copy at a time read all its rows, since each needs most of the memory for that
 */
public record Refresh(
        CopyDatabase database,
        CopyLayout layout,
        BulkReader source,
        CurrentFile current,
        RollupLearner learner,
        Semaphore fullLoads,
        CopyContext context) {
    private static final Logger LOG = LoggerFactory.getLogger(Refresh.class);

    /**
     * Applies the invalidations, and if it is due reads what has changed.
     *
     * @return whether all tenants' rows were brought up to date
     */
    boolean run(boolean isDue) throws SQLException, IOException, InterruptedException {
        CopyFile file = current.usable();
        if (file == null || !tryPartly(file, isDue)) {
            readAll(file == null ? List.of() : file.state().rollups());
            return true;
        }
        return isDue;
    }

    private boolean tryPartly(CopyFile file, boolean isDue) throws SQLException, IOException {
        Freshness freshness = file.state().freshness();
        Instant start = context.clock().instant();
        if (isDue
                && (layout.settings().updatedColumn() == null
                        || !Files.exists(file.path())
                        || !Micros.toInstant(freshness.fullyReadAt())
                                .plus(layout.settings().fullRefresh())
                                .isAfter(start))) {
            return false;
        }
        List<InvalidationStore.Invalidation> log = context.invalidations().after(freshness.serial());
        Set<String> tenants = new HashSet<>();
        for (var invalidation : log) {
            if (invalidation.query().equals(layout.query().name())) {
                if (invalidation.tenant() == null || layout.tenantColumns().isEmpty()) {
                    return false;
                }
                tenants.add(invalidation.tenant());
            }
        }
        var load = new PartialLoad(file, layout, source, context.clock().instant());
        try {
            boolean isDone = (log.isEmpty()
                            || load.reloadTenants(
                                    tenants, log.get(log.size() - 1).serial()))
                    && (!isDue || load.catchUp());
            // Another copy's unfinished file counts against that copy.
            if (fullLoads.availablePermits() > 0) {
                FullLoad.requireRoom(database);
            }
            return isDone;
        } catch (SQLException e) {
            if (CopyDatabase.mayBeDamage(e)) {
                current.suspect(file);
                throw e;
            }
            LOG.info(
                    "The changes to {} could not be applied to its copy, so all rows are read: {}",
                    layout.query(),
                    e.getMessage());
            return false;
        } catch (UnfitCopyException e) {
            // The rows that this is measured against may be gone from the source.
            return false;
        }
    }

    private void readAll(List<Rollup> rollups) throws SQLException, IOException, InterruptedException {
        while (!fullLoads.tryAcquire(100, TimeUnit.MILLISECONDS)) {
            StatementContext.current().throwIfCancelled();
        }
        try {
            long startNanos = System.nanoTime();
            long serial = context.invalidations().lastSerial();
            CopyFile file = new FullLoad(database, layout, source)
                    .run(context.clock().instant(), serial, learner.carryOver(rollups));
            Level level = current.usable() == null ? Level.INFO : Level.DEBUG;
            current.replace(file);
            LOG.atLevel(level)
                    .log(
                            "Copied {} rows of {} in {} ms.",
                            file.state().rows(),
                            layout.query(),
                            (System.nanoTime() - startNanos) / 1_000_000);
        } finally {
            fullLoads.release();
        }
    }
}
