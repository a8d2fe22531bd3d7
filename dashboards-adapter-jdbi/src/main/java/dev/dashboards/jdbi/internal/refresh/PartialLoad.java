package dev.dashboards.jdbi.internal.refresh;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.jdbi.dialect.DuckDbDialect;
import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.Freshness;
import dev.dashboards.jdbi.internal.copyfile.StoredType;
import dev.dashboards.jdbi.internal.duckdb.Micros;
import dev.dashboards.jdbi.source.BulkReader;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads some rows again, and puts them in the place of their old versions in one transaction, with the rollups. Each method
 * returns false, having changed nothing, if that cannot be done exactly and every row must be read.
 */
record PartialLoad(CopyFile file, CopyLayout layout, BulkReader source, Instant start) {
    /** How late a transaction may commit after the time that it wrote into a row. */
    private static final Duration OVERLAP = Duration.ofMinutes(5);

    /** After a bulk change the overlap is shorter, or the whole change would be read again for as long as no other follows. */
    private static final Duration BULK_OVERLAP = Duration.ofMinutes(1);

    private static final int BULK_ROWS = 20_000;
    private static final int MAX_DOUBTFUL_IDS = 10_000;
    private static final String STAGED = StagingTable.NAME;

    /** Copies the rows of some tenants again. */
    boolean reloadTenants(Set<String> tenants, long serial) throws SQLException, IOException {
        try (var connection = new CopyConnection(file.database());
                var staging = stage(connection)) {
            if (!tenants.isEmpty() && !hasSameColumns()) {
                return false;
            }
            boolean isUuid = !tenants.isEmpty() && file.state().types().get(0).type() == ColumnType.UUID;
            Set<String> stored = tenants.stream()
                    .flatMap(tenant -> isUuid ? Uuids.parse(tenant).map(UUID::toString).stream() : Stream.of(tenant))
                    .collect(Collectors.toSet());
            stored.forEach(tenant -> source.readTenant(tenant, staging::add));
            if (!keepsTypes(staging)) {
                return false;
            }
            connection.execute("begin");
            String test = stored.isEmpty()
                    ? "false"
                    : CopyLayout.TENANT + " in (" + String.join(", ", Collections.nCopies(stored.size(), "?")) + ")";
            connection.execute(
                    "create temporary table replaced as select rowid as place, * from " + file.rowsTable() + " where "
                            + test,
                    stored.toArray());
            new RowReplacement(file, layout, connection)
                    .commit(staging.years(), file.state().freshness().afterInvalidations(serial, tenants, start));
            return true;
        }
    }

    /** Copies the rows that changed since the last refresh. */
    boolean catchUp() throws SQLException, IOException {
        Field idField = layout.query().idColumn().orElseThrow().field();
        String id = layout.columnOf(idField);
        try (var connection = new CopyConnection(file.database());
                var staging = stage(connection)) {
            if (!hasSameColumns()) {
                return false;
            }
            source.readChangedSince(since(), staging::add);
            Long latestUpdate = staging.latestUpdate();
            if (!keepsTypes(staging) || connection.count(STAGED + " where " + id + " is null") > 0) {
                return false;
            }
            connection.execute("begin");
            connection.execute("create temporary table replaced as select rowid as place, * from " + file.rowsTable()
                    + " semi join " + STAGED + " using (" + id + ")");
            if (!readDoubtfulIds(connection, staging, idField)) {
                return false;
            }
            String tenant = layout.tenantColumns().isEmpty() ? "0" : CopyLayout.TENANT;
            String key = "row(" + tenant + ", " + id + ")";
            connection.execute(
                    "delete from replaced where " + id + " not in (from doubtful) and not exists (from (select " + key
                            + " as k from " + STAGED + ") where k is not distinct from " + key + ")");
            // The overlap brings rows that are there already.
            connection.execute("create temporary table differing as select " + id + " from ((from " + STAGED
                    + " except all select * exclude (place) from replaced)"
                    + " union all (select * exclude (place) from replaced except all from " + STAGED + "))");
            for (String table : List.of(STAGED, "replaced")) {
                connection.execute("delete from " + table + " where " + id + " not in (from differing)");
            }
            new RowReplacement(file, layout, connection)
                    .commit(staging.years(), file.state().freshness().caughtUp(start, latestUpdate));
            return true;
        }
    }

    /**
     * Ids may be unique in the table or only within a tenant. Where exactly one other tenant has a changed row's id, the row
     * may have moved from there, and an id that repeats within a tenant identifies nothing. So the source is asked for all
     * rows with those ids.
     */
    private boolean readDoubtfulIds(CopyConnection connection, StagingTable staging, Field idField)
            throws SQLException {
        String id = layout.columnOf(idField);
        String tenant = layout.tenantColumns().isEmpty() ? "0" : CopyLayout.TENANT;
        String counted = "(select " + tenant + " as owner, " + id + " as id, count(*) as n from %s group by all)";
        connection.execute("create temporary table doubtful as select distinct id from (select new.id from "
                + counted.formatted(STAGED) + " as new left join "
                + counted.formatted("replaced")
                + " as old using (id) group by new.id, new.owner, new.n having new.n > 1"
                + " or count(old.n) filter (where old.owner is distinct from new.owner) = 1"
                + " or max(old.n) filter (where old.owner is not distinct from new.owner) > 1)");
        List<Object> ids = new ArrayList<>();
        var dialect = new DuckDbDialect();
        connection.query(
                "from doubtful limit " + (MAX_DOUBTFUL_IDS + 1),
                row -> ids.add(requireNonNull(dialect.read(row, 1, idField.type()))));
        if (ids.isEmpty() || ids.size() > MAX_DOUBTFUL_IDS) {
            return ids.isEmpty();
        }
        connection.execute("delete from " + STAGED + " where " + id + " in (from doubtful)");
        source.readIds(ids, staging::add);
        return keepsTypes(staging);
    }

    /** It goes by the table's own times, so a database whose clock differs from ours loses no change. */
    private Instant since() {
        Freshness freshness = file.state().freshness();
        if (freshness.latestUpdate() == null) {
            return Instant.EPOCH;
        }
        Instant latest = Micros.toInstant(freshness.latestUpdate());
        Instant usual = latest.minus(OVERLAP);
        Instant afterBulk = Collections.min(List.of(
                latest.plus(1, ChronoUnit.MICROS),
                Micros.toInstant(freshness.readAt()).minus(BULK_OVERLAP)));
        return afterBulk.isAfter(usual) && source.hasMoreUpdatesThan(BULK_ROWS, usual, latest) ? afterBulk : usual;
    }

    private StagingTable stage(CopyConnection connection) throws SQLException {
        return new StagingTable(connection, layout, file.state().types(), start);
    }

    /** The tenant's column can become another type. */
    private boolean hasSameColumns() {
        return source.types().get(0) == file.state().types().get(0).type();
    }

    private boolean keepsTypes(StagingTable staging) throws SQLException {
        staging.flush();
        return staging.types().stream()
                .map(StoredType::sql)
                .toList()
                .equals(file.state().types().stream().map(StoredType::sql).toList());
    }
}
