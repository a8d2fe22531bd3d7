package dev.dashboards.jdbi.dialect;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds what PostgreSQL sends at once. Its driver holds a whole result, or a whole batch of a cursor, before we see
 * the first row, and one cell can have a gigabyte. So each statement is wrapped in one that measures its rows.
 */
record PostgresFetcher(Sql select, SqlSession session, RowBudget budget, RowAction action) {
    private static final int BYTES_PER_SLOT = RowBudget.BATCH_BYTES / RowBudget.BATCH_ROWS;
    private static final String TOO_LARGE = "dashboards: result needs a cursor ";
    private static final String INVALID_TEXT = "22P02";

    void fetch() throws SQLException {
        if (!budget.keepsRows() || !tryAtOnce()) {
            inBatches();
        }
    }

    /**
     * PostgreSQL runs no cursor in parallel, so a result is fetched whole first. One that is larger than a batch fails
     * before its first row.
     */
    private boolean tryAtOnce() throws SQLException {
        String soFar = "sum(octet_length(cast(row(result.*) as text))) over (rows unbounded preceding)";
        Sql measured = Sql.of(
                "select result.*, case when " + soFar + " <= " + RowBudget.BATCH_BYTES + " then " + soFar
                        + " else cast('" + TOO_LARGE + "' || " + soFar + " as bigint) end from ({0}\n) as result",
                select);
        try {
            session.query(measured, 0, new RowAction() {
                private int columns;
                private long before;

                @Override
                public void accept(ResultSet row) throws SQLException {
                    columns = columns > 0 ? columns : row.getMetaData().getColumnCount() - 1;
                    long total = row.getLong(columns + 1);
                    budget.keep(columns, total - before);
                    before = total;
                    action.accept(row);
                }
            });
            return true;
        } catch (SQLException e) {
            if (!INVALID_TEXT.equals(e.getSQLState())
                    || !String.valueOf(e.getMessage()).contains(TOO_LARGE)) {
                throw e;
            }
            session.restart();
            return false;
        }
    }

    /**
     * A batch is counted in rows, so a wide row is preceded by an empty one for each slot that it fills. That bounds a
     * batch in bytes, and announces a row that is larger than a batch before it is fetched.
     */
    private void inBatches() throws SQLException {
        ResultSetMetaData described = session.columnsOf(Sql.of("select * from ({0}\n) as result limit 0", select));
        int columns = described.getColumnCount();
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        List<String> lengths = new ArrayList<>(List.of("0"));
        for (int i = 1; i <= columns; i++) {
            String name = "c" + i;
            boolean isText = String.class.getName().equals(described.getColumnClassName(i));
            names.add(name);
            values.add(isText ? "case when slot = 0 then " + name + " end" : name);
            if (isText) {
                lengths.add("coalesce(octet_length(cast(" + name + " as text)), 0)");
            }
        }
        String length = String.join(" + ", lengths);

        session.query(
                Sql.of(
                        "select " + String.join(", ", values)
                                + ", case when slot = 0 then length else -length end from (select *, " + length
                                + " as length, generate_series((" + length + ") / " + BYTES_PER_SLOT
                                + ", 0, -1) as slot from ({0}\n) as result (" + String.join(", ", names)
                                + ")) as padded",
                        select),
                RowBudget.BATCH_ROWS,
                row -> {
                    long bytes = row.getLong(columns + 1);
                    budget.expect(Math.abs(bytes));
                    if (bytes >= 0) {
                        budget.keep(columns, bytes);
                        action.accept(row);
                    }
                });
    }
}
