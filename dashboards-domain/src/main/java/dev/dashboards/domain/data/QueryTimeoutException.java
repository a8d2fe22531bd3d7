package dev.dashboards.domain.data;

import org.jspecify.annotations.Nullable;

/** A statement ran out of time and was stopped. */
public final class QueryTimeoutException extends RuntimeException {

    public QueryTimeoutException(@Nullable Throwable cause) {
        super("The query ran out of time.", cause);
    }
}
