package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.time.Period;
import org.jspecify.annotations.Nullable;

/** A renderer's request with everything else that decides its answer, which makes it the answer's key in the cache. */
public sealed interface ScopedRequest {
    DataRequest<?> request();

    /** The dataVersion rises when the host invalidates the query, which leaves older answers behind. */
    record OfQuery(Scope scope, @Override QueryRequest<?> request, long dataVersion) implements ScopedRequest {}

    record OfTelemetry(
            String tenant,
            @Nullable Period period,
            @Override TelemetryRequest request) implements ScopedRequest {}
}
