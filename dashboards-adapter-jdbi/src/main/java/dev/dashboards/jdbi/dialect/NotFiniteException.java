package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;

/** A statement that took all values to be finite has returned one that is not, or an unexpected null. */
@Beta
public final class NotFiniteException extends RuntimeException {
    /** The statement is then run again, with a test on each value. */
    public NotFiniteException() {
        super("A value is NaN or infinite.", null, false, false);
    }
}
