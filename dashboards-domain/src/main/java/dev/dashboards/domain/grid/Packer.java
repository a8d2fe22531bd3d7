package dev.dashboards.domain.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places tiles that ask for a corner but may not get it. */
public final class Packer {

    private Packer() {}

    /**
     * Gives each tile the corner that it asks for, unless it would leave the grid or an earlier tile is there. The
     * others take the first free place at or below the row that they asked for, so they stay near their neighbours.
     *
     * @return a corner for each tile; empty for one that asks for none, or whose place would be past the last row
     */
    public static List<Optional<Corner>> pack(Layout layout, List<? extends Tile> tiles) {
        var cells = new FreeCells(layout.columns());
        List<Area> taken = new ArrayList<>();
        List<Optional<Corner>> corners = new ArrayList<>();
        for (Tile tile : tiles) {
            Optional<Area> granted = Optional.ofNullable(Grid.pinnedArea(tile))
                    .filter(area -> area.isInside(layout.columns(), Grid.MAX_ROWS)
                            && taken.stream().noneMatch(area::overlaps));
            granted.ifPresent(taken::add);
            granted.ifPresent(cells::take);
            corners.add(granted.map(Area::corner));
        }
        for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            Corner wanted = tile.corner();
            if (wanted != null && corners.get(i).isEmpty()) {
                int top = wanted.y() < 0 || wanted.y() > Grid.MAX_ROWS - tile.height() ? 0 : wanted.y();
                Area area = cells.takeFirstFree(top, tile.width(), tile.height());
                corners.set(i, Optional.of(area.corner()).filter(corner -> area.bottom() <= Grid.MAX_ROWS));
            }
        }
        return corners;
    }
}
