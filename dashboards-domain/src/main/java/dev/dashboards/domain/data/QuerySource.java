package dev.dashboards.domain.data;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A database that queries read. Every call is read-only, applies the whole scope and the request's own conditions, and
 * gives the same result whatever the zone or locale of the JVM or the database. A call that outlasts its timeout stops
 * its statement and throws {@link QueryTimeoutException}. One instance serves many threads.
 *
 * <p>The four abstract methods are enough for every widget. The others make it faster: with {@link #functions} and
 * {@link #scan}, a dashboard's aggregates share one pass over the rows. To wrap another source, extend
 * {@link ForwardingQuerySource}. To test your own, extend {@code BaseQuerySourceTest} from this module's test jar.
 */
public interface QuerySource {
    /** One figure for each group, ordered and cut as the request says. */
    Groups groups(Scope scope, GroupsRequest request, Duration timeout);

    /** One page of rows, in the order of {@link RowsRequest#totalOrderOn}. */
    Rows rows(Scope scope, RowsRequest request, Duration timeout);

    /** Hands over every row, whatever the request's offset and limit, without holding them all in memory. */
    void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action);

    /** Whether fields of type {@link ColumnType#GEOGRAPHY} can be read. */
    boolean supportsGeography(Duration timeout);

    /**
     * How many calls it should get at once. Further ones wait in a queue that is fair between tenants. By default there
     * is no bound.
     */
    default int maxStatements() {
        return Integer.MAX_VALUE;
    }

    /**
     * What it must know about a caller; nothing by default. Each {@link Scope} then has the caller's values, and a caller
     * who lacks one cannot read this source. The answer must never change.
     */
    @Beta
    default SessionSettings sessionSettings() {
        return SessionSettings.NONE;
    }

    /**
     * The functions that {@link #scan} computes. By default there are none, and {@code scan} is never called. Shared
     * scans need at least {@link AggregateFunction#COUNT}. The pipeline computes any other function itself, from the
     * rows.
     */
    @Beta
    default Set<AggregateFunction> functions() {
        return Set.of();
    }

    /** Whether it computes one of its {@link #functions} exactly, as it does by default. Pages mark an estimate. */
    @Beta
    default boolean isExact(AggregateFunction function) {
        return true;
    }

    /**
     * Computes several aggregates for each combination of keys, in one pass.
     *
     * @throws UnsupportedOperationException by default
     */
    @Beta
    default ScanResult scan(Scan scan, Duration timeout) {
        throw new UnsupportedOperationException("A source that has functions() must implement scan().");
    }

    /**
     * Answers a whole request, with its tests, order and limit. That pays where it has far more groups than it returns.
     *
     * @return empty, as by default, to let the pipeline work the result out from the other methods
     */
    @Beta
    default Optional<AggregateResult> aggregate(Scope scope, AggregateRequest request, Duration timeout) {
        return Optional.empty();
    }

    /**
     * What reading the scope's rows would cost, from statistics alone.
     *
     * @return empty, as by default, if it keeps no statistics. Aggregates then share a scan until one proves too large.
     */
    @Beta
    default Optional<ScanCost> estimateCost(Scope scope, Duration timeout) {
        return Optional.empty();
    }

    /**
     * About how many different values a field has in all of a query's rows; empty, as by default, if that is unknown.
     */
    @Beta
    default OptionalLong estimateValues(Query query, Field field, Duration timeout) {
        return OptionalLong.empty();
    }

    /**
     * Tries a query's declaration. By default it asks for each column, under a condition that no row passes.
     *
     * @return a fault for each key of the declaration that does not work, such as {@code table} or
     *     {@code columns.Amount}
     */
    @Beta
    default List<Fault> check(Query query, Duration timeout) {
        var scope = new Scope(query, query.tenantColumn().map(column -> "0").orElse(null), List.of(), ZoneOffset.UTC);
        List<Fault> faults = new ArrayList<>();
        for (Column column : query.columns()) {
            Slice noRows = Slice.of(query.name())
                    .where(Condition.of(query.columns().get(0).field(), Operator.IN));
            try {
                rows(scope, new RowsRequest(noRows, List.of(column.field()), List.of(), 0, 1), timeout);
            } catch (RuntimeException e) {
                faults.add(new Fault("columns." + column.name(), requireNonNullElse(e.getMessage(), e.toString())));
            }
        }
        return faults;
    }

    /**
     * What works in a query but is probably not meant, such as a table whose rows are all
     * hidden. By default there is nothing.
     */
    @Beta
    default List<Fault> warnings(Query query, Duration timeout) {
        return List.of();
    }
}
