package dev.dashboards.domain.grid;

import org.jspecify.annotations.Nullable;

/** Something that takes up cells: pinned if it has a corner, else flowing. */
public interface Tile {

    @Nullable
    Corner corner();

    int width();

    int height();

    /** What a message calls it. */
    String label();
}
