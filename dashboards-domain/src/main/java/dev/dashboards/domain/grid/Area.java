package dev.dashboards.domain.grid;

/** A rectangle of cells. */
public record Area(int x, int y, int width, int height) {

    /** Whether the two share a cell. Touching edges do not overlap. */
    public boolean overlaps(Area other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** The top left cell. */
    public Corner corner() {
        return new Corner(x, y);
    }

    /** Whether every cell is within a grid of that size. Touching its edges is inside. */
    public boolean isInside(int columns, int rows) {
        return x >= 0 && y >= 0 && right() <= columns && bottom() <= rows;
    }

    /** The first column after it; a long, because unchecked input may pass the range of an int. */
    public long right() {
        return (long) x + width;
    }

    /** The first row below it. */
    public long bottom() {
        return (long) y + height;
    }
}
