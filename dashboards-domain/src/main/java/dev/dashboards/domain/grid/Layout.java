package dev.dashboards.domain.grid;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;

/**
 * The shape of a dashboard's grid.
 *
 * @param rowHeight in pixels
 * @param rows within which pinned widgets must stay, or 0 if the grid grows with them
 */
public record Layout(int columns, int rowHeight, int rows) {

    public static final Layout DEFAULT = new Layout(12, 80);

    /**
     * Checks the lower bounds; {@link Grid#check} checks the upper ones.
     *
     * @throws InvalidInputException unless the columns and row height are positive and the rows are 0 or more
     */
    public Layout {
        var faults = new Faults();
        faults.require(columns > 0, "layoutColumns", "must be greater than 0");
        faults.require(rowHeight > 0, "layoutRowHeight", "must be greater than 0");
        faults.require(rows >= 0, "layoutRows", "must be 0 or greater");
        faults.throwIfAny();
    }

    /** A grid that grows with its widgets. */
    public Layout(int columns, int rowHeight) {
        this(columns, rowHeight, 0);
    }

    /** A copy with a fixed number of rows, or with 0 one that grows with its widgets. */
    public Layout withRows(int count) {
        return new Layout(columns, rowHeight, count);
    }
}
