package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.capacity.ResultLimit;
import dev.dashboards.domain.internal.data.Cancellation;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one statement's rows, and charges for their memory.
 *
 * <p>PostgreSQL's driver holds a whole result, or a whole batch of a cursor, before we see its first row, and one cell
 * can have a gigabyte. So the statement is wrapped in one that bounds what is sent at once.
 */
final class ResultReader {
    /** The most that the driver gets at once, beside one row that was announced. */
    private static final int BATCH_BYTES = 4 << 20;

    private static final int BATCH_ROWS = 2_000;
    private static final int BYTES_PER_SLOT = BATCH_BYTES / BATCH_ROWS;
    private static final int PER_ROW = 96;
    private static final int PER_VALUE = 48;

    /** A row is in the driver's buffer, in a string that may have two bytes a character, and in one copy of that. */
    private static final int COPIES_IN_TRANSIT = 5;

    private static final String TOO_LARGE = "dashboards: result needs a cursor ";
    private static final String INVALID_TEXT = "22P02";

    private final Cancellation cancellation;
    private final boolean keepsRows;
    private long keptBytes;
    private long transitBytes;

    /** An export keeps no rows. */
    ResultReader(Cancellation cancellation, boolean keepsRows) {
        this.cancellation = cancellation;
        this.keepsRows = keepsRows;
    }

    /** A statement with the way to read its rows. */
    record Plan(String sql, int fetchSize, Session.RowAction action) {}

    /** For a driver that streams by itself. */
    Plan plain(String select, Session.RowAction action) {
        return new Plan(select, keepsRows ? 0 : BATCH_ROWS, row -> {
            int columns = row.getMetaData().getColumnCount();
            long length = 0;
            for (int i = 1; i <= columns; i++) {
                length += row.getObject(i) instanceof String text ? text.length() : 0;
            }
            expect(length);
            keep(columns, length);
            action.accept(row);
        });
    }

    /**
     * Fetches everything at once, since PostgreSQL runs no cursor in parallel. It fails before the first row, in a way
     * that {@link #needsCursor} knows, if that is more than a batch.
     */
    Plan atOnce(String select, Session.RowAction action) {
        String length = "octet_length(cast(row(result.*) as text))";
        String soFar = "sum(" + length + ") over (rows unbounded preceding)";
        return new Plan(
                "select result.*, case when " + soFar + " <= " + BATCH_BYTES + " then " + soFar + " else cast('"
                        + TOO_LARGE + "' || " + soFar + " as bigint) end from (" + select + "\n) as result",
                0,
                new Session.RowAction() {
                    private int columns;
                    private long before;

                    @Override
                    public void accept(ResultSet row) throws SQLException {
                        columns = columns > 0 ? columns : row.getMetaData().getColumnCount() - 1;
                        long total = row.getLong(columns + 1);
                        keep(columns, total - before);
                        before = total;
                        action.accept(row);
                    }
                });
    }

    static boolean needsCursor(SQLException failure) {
        return INVALID_TEXT.equals(failure.getSQLState())
                && String.valueOf(failure.getMessage()).contains(TOO_LARGE);
    }

    /**
     * Fetches in batches. A batch is counted in rows, so a wide row is preceded by an empty one for each slot that it
     * fills. That bounds a batch in bytes, and announces a row that is larger than a batch before it is fetched.
     */
    Plan inBatches(String select, ResultSetMetaData described, Session.RowAction action) throws SQLException {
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
        return new Plan(
                "select " + String.join(", ", values)
                        + ", case when slot = 0 then length else -length end from (select *, "
                        + length + " as length, generate_series((" + length + ") / " + BYTES_PER_SLOT
                        + ", 0, -1) as slot from (" + select + "\n) as result (" + String.join(", ", names)
                        + ")) as padded",
                BATCH_ROWS,
                row -> {
                    long bytes = row.getLong(columns + 1);
                    expect(Math.abs(bytes));
                    if (bytes >= 0) {
                        keep(columns, bytes);
                        action.accept(row);
                    }
                });
    }

    private void expect(long rowBytes) {
        if (keepsRows && 2 * rowBytes > ResultLimit.BYTES) {
            throw ResultLimit.exceededByWidget();
        }
        long needed = Math.min(BATCH_BYTES, BATCH_ROWS * (rowBytes + PER_ROW)) + COPIES_IN_TRANSIT * rowBytes;
        if (needed > transitBytes) {
            cancellation.charge(needed - transitBytes);
            transitBytes = needed;
        }
    }

    private void keep(int columns, long length) {
        if (keepsRows) {
            long bytes = PER_ROW + (long) PER_VALUE * columns + 2 * length;
            keptBytes += bytes;
            if (keptBytes > ResultLimit.BYTES) {
                throw ResultLimit.exceededByWidget();
            }
            cancellation.charge(bytes);
        }
    }
}
