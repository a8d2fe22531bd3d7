package dev.dashboards.application.internal.grid;

import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.grid.Area;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates the grid lines of widgets, which may be missing, reversed or far out of range. */
record GridLines(int rows, int columns) {

    /** Keeps differences of lines within an int; anything this far out is outside every grid. */
    private static final int FAR = 1 << 29;

    /** Empty unless the lines enclose at least one cell. */
    static Optional<Area> areaOf(GridWidget.Lines lines) {
        if (lines.startRow() == null
                || lines.endRow() == null
                || lines.startColumn() == null
                || lines.endColumn() == null
                || isReversed(lines)) {
            return Optional.empty();
        }
        int x = near(lines.startColumn());
        int y = near(lines.startRow());
        return Optional.of(new Area(x - 1, y - 1, near(lines.endColumn()) - x, near(lines.endRow()) - y));
    }

    static boolean isReversed(GridWidget.Lines lines) {
        return isReversed(lines.startRow(), lines.endRow()) || isReversed(lines.startColumn(), lines.endColumn());
    }

    boolean isOutside(GridWidget.Lines lines) {
        return isOutside(lines.startRow(), lines.endRow(), rows)
                || isOutside(lines.startColumn(), lines.endColumn(), columns);
    }

    private static boolean isReversed(@Nullable Integer start, @Nullable Integer end) {
        return start != null && end != null && start >= end;
    }

    private static boolean isOutside(@Nullable Integer start, @Nullable Integer end, int count) {
        return start == null || end == null || start < 1 || end - 1L > count;
    }

    private static int near(int line) {
        return Math.max(-FAR, Math.min(FAR, line));
    }
}
