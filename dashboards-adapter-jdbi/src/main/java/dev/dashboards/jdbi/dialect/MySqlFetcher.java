package dev.dashboards.jdbi.dialect;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a result row by row. Left to itself, the driver holds all of it before we see the first. */
final class MySqlFetcher {
    private static final int OUT_OF_SORT_MEMORY = 1038;
    private static final int LARGE_SORT_BYTES = 256 << 20;

    private MySqlFetcher() {}

    /** Only a statement that is ordered by dozens of long texts needs more memory, and it fails before its first row. */
    static void fetch(Sql select, SqlSession session, RowBudget budget, RowAction action) throws SQLException {
        try {
            stream(select, session, budget, action);
        } catch (SQLException e) {
            if (e.getErrorCode() != OUT_OF_SORT_MEMORY) {
                throw e;
            }
            stream(
                    Sql.of("/*M! set statement sort_buffer_size = " + LARGE_SORT_BYTES + " for */ {0}", select),
                    session,
                    budget,
                    action);
        }
    }

    /** The server sends a result unasked, so taking one row at a time costs no round trips. */
    private static void stream(Sql select, SqlSession session, RowBudget budget, RowAction action) throws SQLException {
        session.query(select, 1, new RowAction() {
            private int columns;
            private int @Nullable [] texts;

            @Override
            public void accept(ResultSet row) throws SQLException {
                if (texts == null) {
                    columns = row.getMetaData().getColumnCount();
                    texts = textColumns(row.getMetaData());
                }
                try {
                    long length = 0;
                    for (int column : texts) {
                        String text = row.getString(column);
                        length += text == null ? 0 : text.length();
                    }
                    budget.expect(length);
                    budget.keep(columns, length);
                    action.accept(row);
                } catch (RuntimeException e) {
                    abandon(row, e);
                    throw e;
                }
            }
        });
    }

    /** Closing a result reads it to its end, and the driver ignores {@code cancel} between two rows. */
    private static void abandon(ResultSet result, RuntimeException reason) {
        try {
            result.getStatement()
                    .getConnection()
                    .unwrap(org.mariadb.jdbc.Connection.class)
                    .cancelCurrentQuery();
        } catch (SQLException e) {
            reason.addSuppressed(e);
        }
    }

    private static int[] textColumns(ResultSetMetaData columns) throws SQLException {
        IntStream.Builder texts = IntStream.builder();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            if (String.class.getName().equals(columns.getColumnClassName(i))) {
                texts.add(i);
            }
        }
        return texts.build().toArray();
    }
}
