package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.time.Period;
import org.jspecify.annotations.Nullable;

/** A renderer's request with everything else that decides its result, which makes it the result's cache key. */
public sealed interface ScopedRequest {
    DataRequest<?> request();

    /** The data version rises when the host invalidates the query, which leaves older results behind. */
    record OfQuery(Scope scope, @Override QueryRequest<?> request, long dataVersion) implements ScopedRequest {}

    record OfTelemetry(
            String tenant,
            @Nullable Period period,
            @Override TelemetryRequest request) implements ScopedRequest {}
}
