package dev.dashboards.domain.grid;

import org.jspecify.annotations.Nullable;

/** Something that takes up cells: pinned if it has a corner, else flowing. */
public interface Tile {

    /** The top left cell if it is pinned; null if it flows. */
    @Nullable
    Corner corner();

    /** The columns that it asks for. A flowing tile gets no more than the grid has. */
    int width();

    /** The rows that it takes, at most {@link Grid#MAX_TILE_HEIGHT}. */
    int height();

    /** What a message calls it. */
    String label();
}
