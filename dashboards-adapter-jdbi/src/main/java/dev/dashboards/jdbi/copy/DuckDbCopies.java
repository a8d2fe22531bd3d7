package dev.dashboards.jdbi.copy;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.copy.CopyContext;
import dev.dashboards.domain.copy.CopyProvider;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.internal.copyfile.CopyDatabase;
import dev.dashboards.jdbi.internal.copyfile.CopyFolder;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyLimits;
import dev.dashboards.jdbi.internal.refresh.CurrentFile;
import dev.dashboards.jdbi.internal.refresh.Refresh;
import dev.dashboards.jdbi.internal.refresh.Refresher;
import dev.dashboards.jdbi.internal.refresh.RollupLearner;
import dev.dashboards.jdbi.internal.refresh.RollupPolicy;
import dev.dashboards.jdbi.source.BulkReader;
import dev.dashboards.jdbi.source.SqlSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps columnar copies of queries in a folder, and learns rollups inside them. The host adds {@code org.duckdb:duckdb_jdbc}.
 * The folder is a cache: it belongs in no backup, and deleting it loses nothing.
 *
 * <pre>{@code
 * DuckDbCopies copies = DuckDbCopies.builder(Path.of("/var/cache/shop/dashboards")).build();
 * Dashboards.builder().copies(copies).executor(executor).scheduler(scheduler) …
 * }</pre>
 *
 * <p>Refreshes run on the library's executor. DuckDB is loaded only if a query has a copy, and then has native threads of
 * its own. Close this before the executor and the sources' pools.
 */
@Beta
public final class DuckDbCopies implements CopyProvider, AutoCloseable {
    private record Copy(CopyReader reader, Refresher refresher) {}

    private final Path folder;
    private final CopyLimits limits;
    private final RollupPolicy policy;
    private final Map<String, String> sourceIdentities;
    private volatile Map<String, Copy> copies = Map.of();
    private @Nullable CopyDatabase database;

    private DuckDbCopies(Builder builder) {
        folder = builder.folder;
        limits = new CopyLimits(builder.memoryBytes, builder.diskBytes, builder.threads);
        policy = builder.policy;
        sourceIdentities = Map.copyOf(builder.sourceIdentities);
    }

    /** Starts a builder. The folder is made when it is first needed, and several processes may be given the same. */
    public static Builder builder(Path folder) {
        return new Builder(folder);
    }

    @Override
    public boolean canCopyFrom(QuerySource source) {
        return source instanceof SqlSource;
    }

    @Override
    public synchronized Map<Query, QuerySource> start(Map<Query, QuerySource> sources, CopyContext context) {
        if (database != null) {
            throw new IllegalStateException("These copies belong to another Dashboards already.");
        }
        List<CopyLayout> layouts = sources.keySet().stream()
                .map(query -> CopyLayout.of(query, sourceIdentities.getOrDefault(query.source(), "")))
                .toList();
        var shared = new CopyDatabase(
                folder, layouts.stream().map(CopyLayout::fingerprint).collect(Collectors.toSet()), limits);
        database = shared;
        if (layouts.isEmpty()) {
            CopyFolder.clearUnused(folder);
        }
        var fullLoads = new Semaphore(1, true);
        Map<String, Copy> started = new TreeMap<>();
        Map<Query, QuerySource> inFront = new HashMap<>();
        for (CopyLayout layout : layouts) {
            Query query = layout.query();
            var source = (SqlSource) requireNonNull(sources.get(query));
            // Rollups get a quarter of the disk, shared evenly.
            var learner = new RollupLearner(layout, policy, limits.diskBytes() / 4 / layouts.size(), context.clock());
            var refresh = new Refresh(
                    shared,
                    layout,
                    new BulkReader(source, query),
                    new CurrentFile(shared, layout),
                    learner,
                    fullLoads,
                    context);
            var refresher = new Refresher(refresh);
            var reader = new CopyReader(refresh, refresher);
            started.put(query.name(), new Copy(reader, refresher));
            inFront.put(query, new CopySource(source, layout, reader));
        }
        copies = started;
        started.values().forEach(copy -> copy.refresher().wake());
        return inFront;
    }

    /** By the names of the queries that have a copy. */
    public Map<String, CopyStatus> statuses() {
        Map<String, CopyStatus> statuses = new TreeMap<>();
        copies.forEach((name, copy) -> statuses.put(name, copy.reader().status()));
        return statuses;
    }

    /**
     * Refreshes a query's copy now, on the calling thread, and builds the rollups that requests so far have earned. Results
     * that are cached stay until they expire.
     *
     * @throws IllegalArgumentException if the query has no copy
     * @throws IllegalStateException if the refresh fails
     */
    public void refresh(String queryName) {
        Copy copy = copies.get(queryName);
        if (copy == null) {
            throw new IllegalArgumentException("The query '" + queryName + "' has no copy.");
        }
        copy.refresher().refreshNow();
    }

    /** Stops refreshing and lets go of the files, which the next start takes up again. Sources answer from now on. */
    @Override
    public synchronized void close() {
        copies.values().forEach(copy -> copy.refresher().stop());
        try {
            for (Copy copy : copies.values()) {
                copy.refresher().close();
            }
            if (database != null) {
                database.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("The copies in " + folder + " could not be closed: " + e.getMessage(), e);
        }
    }

    /** Builds {@link DuckDbCopies}. A method throws {@link InvalidInputException} for a value that is out of range. */
    public static final class Builder {
        private final Path folder;
        private final Map<String, String> sourceIdentities = new HashMap<>();
        private long memoryBytes = 1L << 30;
        private long diskBytes = 20L << 30;
        private int threads = Runtime.getRuntime().availableProcessors();
        private RollupPolicy policy = RollupPolicy.DEFAULT;

        private Builder(Path folder) {
            this.folder = folder;
        }

        /** About how much memory all copies may take, outside the heap. 1 GiB by default, and at least 128 MiB. */
        public Builder memoryBytes(long bytes) {
            require(bytes >= 128L << 20, "memoryBytes", "must be at least 128 MiB");
            memoryBytes = bytes;
            return this;
        }

        /** How much disk all copies may take, with their rollups and the file that a full refresh is writing. 20 GiB by default. */
        public Builder diskBytes(long bytes) {
            require(bytes > 0, "diskBytes", "must be greater than 0");
            diskBytes = bytes;
            return this;
        }

        /** How many threads DuckDB may compute on; one for each processor by default. With 1 it starts none, and uses the caller's. */
        public Builder threads(int count) {
            require(count > 0, "threads", "must be greater than 0");
            threads = count;
            return this;
        }

        /**
         * Says which database a source is, such as by its URL and user. A copy that was made under another text is dropped at
         * the start. Only a hash of it is stored.
         */
        public Builder sourceIdentity(String sourceName, String identity) {
            sourceIdentities.put(sourceName, identity);
            return this;
        }

        Builder rollupPolicy(RollupPolicy other) {
            policy = other;
            return this;
        }

        /** It touches no file yet. */
        public DuckDbCopies build() {
            return new DuckDbCopies(this);
        }

        private static void require(boolean holds, String member, String message) {
            if (!holds) {
                throw new InvalidInputException(member, message);
            }
        }
    }
}
