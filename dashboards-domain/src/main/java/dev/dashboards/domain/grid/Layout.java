package dev.dashboards.domain.grid;

import dev.dashboards.domain.fault.Faults;

/**
 * The shape of a dashboard's grid.
 *
 * @param rowHeight in pixels
 */
public record Layout(int columns, int rowHeight) {

    public static final Layout DEFAULT = new Layout(12, 80);

    public Layout {
        var faults = new Faults();
        faults.require(columns > 0, "layoutColumns", "must be greater than 0");
        faults.require(rowHeight > 0, "layoutRowHeight", "must be greater than 0");
        faults.throwIfAny();
    }
}
