package dev.dashboards.domain.data;

import dev.dashboards.domain.query.RefreshHint;
import java.time.Duration;

/** A request for rows of a declared query, or for figures over them. */
public sealed interface QueryRequest<A> extends DataRequest<A> permits AggregateRequest, GroupsRequest, RowsRequest {

    /** The rows that it asks about. */
    Slice slice();

    /** Runs the request on a source. */
    A runOn(QuerySource source, Scope scope, Duration timeout);

    @Override
    default RefreshHint refreshHint() {
        return slice().refreshHint();
    }
}
