package dev.dashboards.jdbi.internal.rollup;

/** A slot of which a request wants only some rows. Those are read from the copy's rows, and all others from the rollup. */
public record SplitSlot(String column, long start, long end) {
    String containsSql() {
        return column + " >= make_timestamp(" + start + ") and " + column + " < make_timestamp(" + end + ")";
    }

    String excludesSql() {
        return "not coalesce(" + containsSql() + ", false)";
    }
}
