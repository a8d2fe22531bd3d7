package dev.dashboards.application.internal.fetch;

import dev.dashboards.application.internal.memory.CuttingSource;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.ScanSource;

/** A source with its queue. */
record Lane(QuerySource source, Turns turns) {
    static Lane of(QuerySource source) {
        return new Lane(source, new Turns(source.maxStatements()));
    }

    /** A host's own source is only interrupted. */
    QuerySource until(Cancellation cancellation) {
        return source instanceof ScanSource scans ? scans.until(cancellation) : new CuttingSource(source);
    }
}
