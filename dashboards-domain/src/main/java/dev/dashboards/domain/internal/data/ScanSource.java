package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.data.QuerySource;

/** A source that can answer many requests in one statement, and stop a statement from another thread. */
public interface ScanSource extends QuerySource {

    /** The same source, whose calls end when they are cancelled. */
    Scans until(Cancellation cancellation);
}
