package dev.dashboards.domain.version;

/** One line of two documents that are shown as one. */
public record DiffLine(State state, String text) {

    /** Which of the documents has the line. */
    public enum State {
        SAME,
        ADDED,
        DELETED
    }
}
