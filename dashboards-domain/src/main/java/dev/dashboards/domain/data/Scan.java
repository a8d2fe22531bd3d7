package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import java.util.List;
import java.util.Set;

/**
 * One pass over a query's rows that computes several aggregates for each combination of keys, like one SQL {@code group
 * by}. The pipeline works many widgets' figures out of its result.
 *
 * @param scope with the conditions that all of its rows pass
 * @param anyOf a hint: only the rows that pass all conditions of at least one set are needed. An empty list narrows
 *     nothing, and a source may ignore it.
 * @param aggregates their functions are among the source's {@link QuerySource#functions}
 * @param limit the source may stop once it has found more cells than this
 */
@Beta
public record Scan(
        Scope scope, List<Set<Condition>> anyOf, List<Dimension> keys, List<AggregateCall> aggregates, int limit) {}
