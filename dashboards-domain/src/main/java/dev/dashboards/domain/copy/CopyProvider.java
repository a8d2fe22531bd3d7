package dev.dashboards.domain.copy;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.Query;
import java.util.Map;

/** Keeps the copies of the queries that {@linkplain Query#copy ask for one}. */
@Beta
public interface CopyProvider {
    /** Whether it can read all tenants' rows from a source. */
    boolean canCopyFrom(QuerySource source);

    /**
     * Starts to copy in the background, and returns at once. It is called once.
     *
     * @param sources each query's own source
     * @return for each query, a source that gives the same results from the copy, or asks the query's own
     */
    Map<Query, QuerySource> start(Map<Query, QuerySource> sources, CopyContext context);
}
