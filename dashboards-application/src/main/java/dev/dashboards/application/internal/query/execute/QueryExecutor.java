package dev.dashboards.application.internal.query.execute;

import dev.dashboards.application.internal.memory.CuttingSource;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.ScanSource;

/** A source with its queue. */
public record QueryExecutor(QuerySource source, FairLimiter turns) {
    public static QueryExecutor of(QuerySource source) {
        return new QueryExecutor(source, new FairLimiter(source.maxStatements()));
    }

    /** A host's own source is only interrupted. */
    public QuerySource until(Cancellation cancellation) {
        return source instanceof ScanSource scans ? scans.until(cancellation) : new CuttingSource(source);
    }
}
