package dev.dashboards.jdbi.internal.refresh;

import dev.dashboards.jdbi.internal.copyfile.CopyConnection;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyState;
import dev.dashboards.jdbi.internal.copyfile.Freshness;
import dev.dashboards.jdbi.internal.rollup.Rollup;
import dev.dashboards.jdbi.internal.rollup.RollupSql;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;

/**
 * Swaps rows in a copy and its rollups, within the connection's open transaction. The new rows are in the {@link StagingTable},
 * and the old ones in the temporary table {@code replaced}, with their row ids as {@code place}.
 */
record RowReplacement(CopyFile file, CopyLayout layout, CopyConnection connection) {
    void commit(List<Integer> addedYears, Freshness freshness) throws SQLException, IOException {
        CopyState state = file.state().withYears(addedYears);
        long removed = connection.count("replaced");
        long added = connection.count(StagingTable.NAME);
        List<Rollup> rollups = new ArrayList<>(state.rollups());
        if (removed + added > 0) {
            connection.execute("delete from " + file.rowsTable() + " where rowid in (select place from replaced)");
            connection.execute("insert into " + file.rowsTable() + " from " + StagingTable.NAME + layout.orderBy());
            for (int i = 0; i < rollups.size(); i++) {
                rollups.set(i, update(rollups.get(i), state.years()));
            }
        }
        file.commit(
                connection,
                new CopyState(state.types(), state.rows() - removed + added, state.years(), freshness, rollups));
    }

    private Rollup update(Rollup rollup, NavigableSet<Integer> years) throws SQLException {
        var sql = new RollupSql(rollup.shape(), years);
        String table = file.tableOf(rollup);
        connection.execute(sql.applyChanges(table, StagingTable.NAME, "replaced"));
        Optional<String> stale = sql.findStaleGroups(table, "replaced");
        if (stale.isPresent()) {
            connection.execute("create or replace temporary table stale as " + stale.get());
            for (String statement : connection.count("stale") == 0
                    ? List.<String>of()
                    : sql.rebuildGroups(table, file.rowsTable(), "stale")) {
                connection.execute(statement);
            }
        }
        return new Rollup(rollup.table(), rollup.shape(), connection.count(table));
    }
}
