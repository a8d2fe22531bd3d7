package dev.dashboards.domain.data;

import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers KPIs about devices. A host may supply one; answers are cached per tenant, not per caller. */
@FunctionalInterface
public interface Telemetry {

    /**
     * Reads one figure. The alias and the key are users' text: look them up within the tenant.
     *
     * @param period the readings to use, or null for all; already the previous window if the request asks for that
     * @return empty if there is no reading
     */
    Optional<BigDecimal> read(String tenant, TelemetryRequest request, @Nullable Period period);
}
