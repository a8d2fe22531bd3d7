package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.fault.DashboardsException;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a handler throws into the status and message that the client gets, and logs what is unexpected. */
final class ExceptionMapper {
    private static final Logger LOG = LoggerFactory.getLogger(ExceptionMapper.class);

    private ExceptionMapper() {}

    /** Takes the method and the route's pattern for the log. The path itself may hold a token or users' text. */
    static ApiException map(Throwable failure, String methodAndRoute, Capacity capacity) {
        if (failure instanceof ApiException mapped) {
            return mapped;
        }
        if (failure instanceof CancellationException) {
            // Outside a shutdown, only a client that half-closed its connection, and so seemed gone, reads this.
            return capacity.isGraceOver() ? capacity.stopping() : new ApiException(503, "The request was cancelled.");
        }
        if (failure instanceof DashboardsException refused) {
            if (refused.reason() == DashboardsException.Reason.STORE_UNAVAILABLE
                    && refused.code().isEmpty()) {
                LOG.warn("{} found the store unavailable: {}", methodAndRoute, String.valueOf(refused.getCause()));
            }
            return ApiException.of(refused);
        }
        if (failure.getCause() instanceof Spool.FullException) {
            return capacity.diskIsFull();
        }
        LOG.error("{} failed.", methodAndRoute, failure);
        return failure instanceof OutOfMemoryError
                ? capacity.outOfMemory("")
                : new ApiException(500, "The server failed. Its log has the cause.");
    }
}
