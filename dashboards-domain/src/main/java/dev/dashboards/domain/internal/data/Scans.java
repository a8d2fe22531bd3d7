package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/** What a {@link ScanSource} can do beyond any source. */
public interface Scans extends QuerySource {

    Tally tally(Scan scan, Duration timeout);

    /** Tries a query's table, tenant column and columns. Each fault's member is the key that it has in a configuration. */
    List<Fault> check(Query query, Duration timeout);

    /** From the database's statistics, without reading a row. */
    ScanCost costOf(Scope scope, Duration timeout);

    /** About how many values a field has in all of a query's rows. Empty if the database has no statistics on it. */
    OptionalLong countValues(Query query, Field field, Duration timeout);
}
