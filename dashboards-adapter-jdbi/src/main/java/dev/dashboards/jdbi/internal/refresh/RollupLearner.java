package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyState;
import dev.dashboards.jdbi.internal.rollup.Demand;
import dev.dashboards.jdbi.internal.rollup.Rollup;
import dev.dashboards.jdbi.internal.rollup.RollupAdvisor;
import dev.dashboards.jdbi.internal.rollup.RollupChoice;
import dev.dashboards.jdbi.internal.rollup.RollupShape;
import dev.dashboards.jdbi.internal.rollup.RollupSql;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notes the statements that no small rollup fits, and builds rollups for those that come again. */
public final class RollupLearner {
    private static final Logger LOG = LoggerFactory.getLogger(RollupLearner.class);
    private static final int MAX_ROLLUPS = 24;
    private static final int MAX_SHAPES = 1_000;
    private static final Duration MAX_IDLE = Duration.ofDays(7);

    /** A shape is weighed once for each table that it is answered from. */
    private record Miss(RollupShape shape, Set<String> groupedTimes, String answeredFrom) {}

    private record Pending(Demand demand, ZoneId zone) {}

    private final CopyLayout layout;
    private final RollupPolicy policy;
    private final long budgetBytes;
    private final Clock clock;
    private final Instant started;
    private final Map<Miss, Integer> misses = new ConcurrentHashMap<>();
    private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();
    private final Map<String, Instant> lastUses = new ConcurrentHashMap<>();

    /** Its rollups may take so many bytes together. */
    public RollupLearner(CopyLayout layout, RollupPolicy policy, long budgetBytes, Clock clock) {
        this.layout = layout;
        this.policy = policy;
        this.budgetBytes = budgetBytes;
        this.clock = clock;
        this.started = clock.instant();
    }

    /** Returns whether there is now something to learn. */
    public boolean note(Demand demand, ZoneId zone, @Nullable RollupChoice used, long rows) {
        if (used != null) {
            lastUses.put(used.rollup().table(), clock.instant());
        }
        if (used == null ? rows < policy.minRows() : used.cost() <= RollupAdvisor.SMALL_ROWS) {
            return false;
        }
        if (misses.size() >= MAX_SHAPES) {
            misses.clear();
        }
        var miss = new Miss(
                demand.shape(),
                demand.groupedTimes(),
                used == null ? "" : used.rollup().table());
        return misses.merge(miss, 1, (count, one) -> Math.min(count, policy.minRequests()) + one)
                        == policy.minRequests()
                && pending.size() < MAX_SHAPES
                && pending.add(new Pending(demand, zone));
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    /** What the next file of the copy should have. All that was found not worth a rollup is weighed again. */
    List<Rollup> carryOver(List<Rollup> rollups) {
        misses.clear();
        List<Rollup> kept = rollups.stream()
                .filter(rollup -> lastUseOf(rollup).plus(MAX_IDLE).isAfter(clock.instant()))
                .toList();
        lastUses.keySet().retainAll(kept.stream().map(Rollup::table).toList());
        return kept;
    }

    /** Weighs the broadest of the pending statements, whose rollup may serve the others too. */
    void learnNext(CopyFile file, long freeBytes) throws SQLException, IOException {
        Pending next = Collections.max(
                pending,
                Comparator.comparingInt(
                        each -> each.demand().shape().groupedColumns().size()));
        pending.remove(next);
        CopyState state = file.state();
        if (RollupChoice.best(next.demand(), state.rollups(), state.rows(), state.years())
                .filter(now -> now.cost() <= RollupAdvisor.SMALL_ROWS)
                .isPresent()) {
            return;
        }
        var advisor = new RollupAdvisor(state.rollups(), state.rows(), state.years(), policy.minGain());
        List<Condition> period =
                layout.query().timeColumn().map(time -> Condition.of(time.field(), Operator.IS_NOT_NULL)).stream()
                        .toList();
        List<RollupShape> shapes = advisor.candidates(
                next.demand(),
                layout.demandIn(next.zone()).where(period).build().shape());
        try (var connection = new CopyConnection(file.database())) {
            List<Long> sizes = connection.numbers(shapes.stream()
                    .map(shape -> new RollupSql(shape, state.years()).estimateGroups())
                    .collect(Collectors.joining(", ", "select ", " from " + file.rowsTable())));
            String table = "rollup_" + UUID.randomUUID().toString().replace("-", "");
            Optional<Rollup> chosen = advisor.choose(
                    next.demand(),
                    IntStream.range(0, shapes.size())
                            .mapToObj(i -> new Rollup(table, shapes.get(i), sizes.get(i)))
                            .filter(candidate -> candidate.estimatedBytes()
                                    <= Math.min(budgetBytes, freeBytes + bytesOf(state.rollups())))
                            .toList());
            if (chosen.isPresent()) {
                add(
                        connection,
                        file,
                        chosen.get(),
                        advisor,
                        Math.min(budgetBytes, freeBytes + bytesOf(state.rollups())));
            }
        }
    }

    static Rollup build(CopyConnection connection, String catalog, CopyLayout layout, CopyState state, Rollup planned)
            throws SQLException {
        String table = catalog + "." + planned.table();
        connection.execute("create table " + table + " as "
                + new RollupSql(planned.shape(), state.years())
                        .build(CopyFile.rowsIn(catalog), layout.tenantColumns()));
        return new Rollup(planned.table(), planned.shape(), connection.count(table));
    }

    /** Those that were used least recently make room. */
    private void add(CopyConnection connection, CopyFile file, Rollup planned, RollupAdvisor advisor, long roomBytes)
            throws SQLException, IOException {
        CopyState state = file.state();
        connection.execute("begin");
        Rollup added = build(connection, file.catalog(), layout, state, planned);
        List<Rollup> kept = new ArrayList<>(state.rollups());
        kept.removeAll(advisor.replacedBy(added));
        kept.sort(Comparator.comparing(this::lastUseOf));
        while (!kept.isEmpty() && (kept.size() >= MAX_ROLLUPS || bytesOf(kept) + added.estimatedBytes() > roomBytes)) {
            kept.remove(0);
            // What it served may earn a rollup again.
            misses.clear();
        }
        for (Rollup old : state.rollups()) {
            if (!kept.contains(old)) {
                connection.execute("drop table " + file.tableOf(old));
            }
        }
        kept.add(added);
        lastUses.put(added.table(), clock.instant());
        file.commit(connection, state.withRollups(kept));
        LOG.info("The copy of {} has a new rollup of {} rows for its {}.", layout.query(), added.rows(), state.rows());
    }

    private Instant lastUseOf(Rollup rollup) {
        return lastUses.getOrDefault(rollup.table(), started);
    }

    private static long bytesOf(List<Rollup> rollups) {
        return rollups.stream().mapToLong(Rollup::estimatedBytes).sum();
    }
}
