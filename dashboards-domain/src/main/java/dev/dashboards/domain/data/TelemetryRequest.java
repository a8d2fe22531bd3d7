package dev.dashboards.domain.data;

import dev.dashboards.domain.query.RefreshHint;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Asks the host's {@link Telemetry} for one figure about a device.
 *
 * @param isPrevious whether the window before the request's period takes the period's place
 */
public record TelemetryRequest(String entityAlias, String telemetryKey, Reduction reduction, boolean isPrevious)
        implements DataRequest<Optional<BigDecimal>> {

    /** How readings become one figure. */
    public enum Reduction {
        LAST,
        COUNT,
        SUM,
        AVG,
        MIN,
        MAX
    }

    /** The same request for the window just before the period. */
    public TelemetryRequest previous() {
        return new TelemetryRequest(entityAlias, telemetryKey, reduction, true);
    }

    @Override
    public RefreshHint refreshHint() {
        return RefreshHint.REALTIME;
    }
}
