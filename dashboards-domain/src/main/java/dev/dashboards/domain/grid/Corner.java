package dev.dashboards.domain.grid;

import dev.dashboards.domain.fault.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The top left cell of a pinned widget, counted from 0. */
public record Corner(int x, int y) {

    /**
     * The corner for optional coordinates: none if both are null.
     *
     * @throws InvalidInputException if only one is given
     */
    public static @Nullable Corner of(@Nullable Integer x, @Nullable Integer y) {
        if (x != null && y != null) {
            return new Corner(x, y);
        }
        if (x != null || y != null) {
            throw new InvalidInputException(x == null ? "x" : "y", "is required, because x and y go together");
        }
        return null;
    }
}
