package dev.dashboards.domain.grid;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Which cells are taken, kept as bands of equal rows so that the cost follows the tiles and not their height. */
final class FreeCells {

    private final int columns;

    /** From a band's first row to its taken columns. The last band is endless and always free. */
    private final NavigableMap<Integer, BitSet> bands = new TreeMap<>(Map.of(0, new BitSet()));

    FreeCells(int columns) {
        this.columns = columns;
    }

    void take(Area area) {
        int bottom = area.y() + area.height();
        splitAt(area.y());
        splitAt(bottom);
        bands.subMap(area.y(), bottom).values().forEach(taken -> taken.set(area.x(), area.x() + area.width()));
    }

    /** At or below the row {@code top}. */
    Area takeFirstFree(int top, int wantedWidth, int height) {
        splitAt(top);
        int width = Math.min(wantedWidth, columns);
        for (int y : bands.tailMap(top).keySet()) {
            int x = firstFreeColumn(y, width, height);
            if (x >= 0) {
                var area = new Area(x, y, width, height);
                take(area);
                return area;
            }
        }
        throw new AssertionError("The last band is free.");
    }

    private int firstFreeColumn(int y, int width, int height) {
        var taken = new BitSet();
        int x = 0;
        for (BitSet band : bands.subMap(y, y + height).values()) {
            taken.or(band);
            for (int next = taken.nextSetBit(x); next >= 0 && next < x + width; next = taken.nextSetBit(x)) {
                x = taken.nextClearBit(next);
            }
            if (x + width > columns) {
                return -1;
            }
        }
        return x;
    }

    private void splitAt(int y) {
        bands.putIfAbsent(
                y, (BitSet) requireNonNull(bands.floorEntry(y)).getValue().clone());
    }
}
