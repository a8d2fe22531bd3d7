package dev.dashboards.domain.data;

import dev.dashboards.domain.query.RefreshHint;

/**
 * What a renderer wants to know. Equal requests have equal answers within one {@link Scope}.
 *
 * @param <A> the answer
 */
public sealed interface DataRequest<A> permits QueryRequest, TelemetryRequest {

    RefreshHint refreshHint();
}
