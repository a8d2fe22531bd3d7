package dev.dashboards.domain.internal.data;

/** A data source cannot be reached, or went away during a statement. */
public final class SourceUnavailableException extends IllegalStateException {
    /** The message is for the log. */
    public SourceUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
