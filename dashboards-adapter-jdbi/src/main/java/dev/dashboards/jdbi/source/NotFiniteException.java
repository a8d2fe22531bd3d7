package dev.dashboards.jdbi.source;

/** A statement that took all values to be finite has returned one that is not, or an unexpected null. */
final class NotFiniteException extends RuntimeException {
    NotFiniteException() {
        super("A value is NaN or infinite.", null, false, false);
    }
}
