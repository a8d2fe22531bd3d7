package dev.dashboards.domain.dashboard;

/** One key of the order in which grids are listed. */
public record GridOrder(Key key, boolean descending) {

    /** What grids can be ordered by. */
    public enum Key {
        ID,
        CREATED_AT,
        UPDATED_AT
    }
}
