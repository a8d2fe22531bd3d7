package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;

/** A data source cannot be reached, or went away during a statement. An export then answers 503 instead of 422. */
@Beta
public final class SourceUnavailableException extends IllegalStateException {
    /** The message is for the log. */
    public SourceUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
