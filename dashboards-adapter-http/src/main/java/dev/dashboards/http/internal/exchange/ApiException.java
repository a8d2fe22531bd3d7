package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.fault.Code;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An HTTP error status with its message. Each API turns it into its own kind of error body. */
public final class ApiException extends RuntimeException {

    private final int status;
    private final List<Fault> faults;
    private final @Nullable Code code;

    public ApiException(int status, String detail) {
        this(status, detail, List.of(), null);
    }

    private ApiException(int status, String detail, List<Fault> faults, @Nullable Code code) {
        super(detail, null, false, false);
        this.code = code;
        this.status = status;
        this.faults = faults;
    }

    public static ApiException of(DashboardsException e) {
        int status = switch (e.reason()) {
            case INVALID_INPUT -> 400;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case STALE_VERSION -> 412;
            case RULE_VIOLATED -> 422;
            case STORE_UNAVAILABLE -> 503;
        };
        return new ApiException(
                status,
                e.getMessage(),
                e instanceof InvalidInputException invalid ? invalid.faults() : List.of(),
                e.code().orElse(null));
    }

    public int status() {
        return status;
    }

    public String detail() {
        return requireNonNull(getMessage());
    }

    public @Nullable Code code() {
        return code;
    }

    public List<Fault> faults() {
        return faults;
    }
}
