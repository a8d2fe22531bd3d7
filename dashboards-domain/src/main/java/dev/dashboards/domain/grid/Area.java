package dev.dashboards.domain.grid;

/** A rectangle of cells. */
public record Area(int x, int y, int width, int height) {

    /** Touching edges do not overlap. */
    public boolean overlaps(Area other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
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
