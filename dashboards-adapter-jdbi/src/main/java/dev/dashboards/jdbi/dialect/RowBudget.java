package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.internal.capacity.ResultLimit;

/** Charges for the memory of one statement's rows. Each method throws an unchecked exception if they do not fit. */
@Beta
public final class RowBudget {
    /** The most bytes that a driver should fetch at once, beside one row that was announced. */
    public static final int BATCH_BYTES = 4 << 20;

    /** The most rows that a driver should fetch at once. */
    public static final int BATCH_ROWS = 2_000;

    private static final int PER_ROW = 96;
    private static final int PER_VALUE = 48;

    /** A row is in the driver's buffer, in a string that may have two bytes a character, and in one copy of that. */
    private static final int COPIES_IN_TRANSIT = 5;

    private final StatementContext context;
    private final boolean keepsRows;
    private long keptBytes;
    private long transitBytes;

    /** An export keeps no rows. */
    public RowBudget(StatementContext context, boolean keepsRows) {
        this.context = context;
        this.keepsRows = keepsRows;
    }

    /** Whether the caller holds all rows at once, or passes each one on. */
    public boolean keepsRows() {
        return keepsRows;
    }

    /** Charges for a row of so many bytes on its way through the driver. */
    public void expect(long rowBytes) {
        if (keepsRows && 2 * rowBytes > ResultLimit.BYTES) {
            throw ResultLimit.exceededByWidget();
        }
        long needed = Math.min(BATCH_BYTES, BATCH_ROWS * (rowBytes + PER_ROW)) + COPIES_IN_TRANSIT * rowBytes;
        if (needed > transitBytes) {
            context.charge(needed - transitBytes);
            transitBytes = needed;
        }
    }

    /** Charges for a row that has been read, by its columns and the length of its texts. */
    public void keep(int columns, long length) {
        if (keepsRows) {
            long bytes = PER_ROW + (long) PER_VALUE * columns + 2 * length;
            keptBytes += bytes;
            if (keptBytes > ResultLimit.BYTES) {
                throw ResultLimit.exceededByWidget();
            }
            context.charge(bytes);
        }
    }
}
