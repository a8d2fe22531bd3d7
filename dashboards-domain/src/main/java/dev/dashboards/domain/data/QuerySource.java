package dev.dashboards.domain.data;

import dev.dashboards.domain.query.ColumnType;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A database that queries read. Every call is read-only, applies the whole scope and the request's own conditions, and
 * gives the same answer whatever the zone or locale of the JVM or the database. A call that outlasts its timeout
 * stops its statement and throws {@link QueryTimeoutException}.
 */
public interface QuerySource {

    Groups groups(Scope scope, GroupsRequest request, Duration timeout);

    Rows rows(Scope scope, RowsRequest request, Duration timeout);

    /** Hands over every row, whatever the request's offset and limit, without holding them all in memory. */
    void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action);

    /** Whether fields of type {@link ColumnType#GEOGRAPHY} can be read. */
    boolean supportsGeography(Duration timeout);

    /** How many calls it should get at once. Further ones wait, and tenants take turns. By default there is no bound. */
    default int maxStatements() {
        return Integer.MAX_VALUE;
    }
}
