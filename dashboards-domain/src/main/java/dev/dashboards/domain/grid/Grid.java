package dev.dashboards.domain.grid;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.fault.DashboardsException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules of the grid: tiles never overlap and never leave it. */
public final class Grid {

    public static final int MAX_TILES = 500;
    public static final int MAX_COLUMNS = 100;
    public static final int MAX_ROWS = 10_000;
    public static final int MAX_TILE_HEIGHT = 1_000;

    private static final int NAMED_IN_A_MESSAGE = 5;

    private Grid() {}

    /**
     * Checks the limits, and that the pinned tiles fit. Flowing tiles always do.
     *
     * @throws DashboardsException with the first rule that is broken
     */
    public static void check(Layout layout, List<? extends Tile> tiles) {
        checkCount(tiles.size());
        require(layout.columns() <= MAX_COLUMNS, "A dashboard has at most " + MAX_COLUMNS + " columns.");
        require(layout.rows() <= MAX_ROWS, "A dashboard has at most " + MAX_ROWS + " rows.");
        List<Optional<Area>> pinned = new ArrayList<>();
        for (Tile tile : tiles) {
            require(tile.height() <= MAX_TILE_HEIGHT, "A widget's height is at most " + MAX_TILE_HEIGHT + " rows.");
            Area area = pinnedArea(tile);
            if (area != null) {
                checkBounds(layout, tile, area);
            }
            pinned.add(Optional.ofNullable(area));
        }
        BitSet overlapping = overlapping(pinned);
        require(
                overlapping.isEmpty(),
                overlapping.stream()
                        .limit(NAMED_IN_A_MESSAGE)
                        .mapToObj(i -> "'" + tiles.get(i).label() + "'")
                        .collect(joining(", ", "These widgets overlap: ", ".")));
    }

    /** The indexes of the areas that overlap another. */
    public static BitSet overlapping(List<Optional<Area>> areas) {
        var overlapping = new BitSet();
        for (int i = 0; i < areas.size(); i++) {
            for (int j = 0; j < i && areas.get(i).isPresent(); j++) {
                if (areas.get(j).filter(areas.get(i).get()::overlaps).isPresent()) {
                    overlapping.set(i);
                    overlapping.set(j);
                }
            }
        }
        return overlapping;
    }

    /**
     * The area of each tile, in the tiles' order. Each flowing tile takes the first free place, from the top and then
     * from the left, narrowed to the column count.
     */
    public static List<Area> place(Layout layout, List<? extends Tile> tiles) {
        var cells = new FreeCells(layout.columns());
        tiles.stream().map(Grid::pinnedArea).filter(Objects::nonNull).forEach(cells::take);
        List<Area> areas = new ArrayList<>();
        for (Tile tile : tiles) {
            Area pinned = pinnedArea(tile);
            areas.add(pinned != null ? pinned : cells.takeFirstFree(0, tile.width(), tile.height()));
        }
        return areas;
    }

    /** Lets a reader of input refuse too many tiles before it builds them. */
    public static void checkCount(int tiles) {
        require(tiles <= MAX_TILES, "A dashboard holds at most " + MAX_TILES + " widgets.");
    }

    private static void checkBounds(Layout layout, Tile tile, Area area) {
        require(
                area.x() >= 0 && area.y() >= 0 && area.right() <= layout.columns(),
                "Widget '" + tile.label() + "' is outside the grid of " + layout.columns() + " columns.");
        int rows = layout.rows() > 0 ? layout.rows() : MAX_ROWS;
        require(area.bottom() <= rows, "Widget '" + tile.label() + "' is outside the grid of " + rows + " rows.");
    }

    static @Nullable Area pinnedArea(Tile tile) {
        Corner corner = tile.corner();
        return corner == null ? null : new Area(corner.x(), corner.y(), tile.width(), tile.height());
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw DashboardsException.ruleViolated(message);
        }
    }
}
