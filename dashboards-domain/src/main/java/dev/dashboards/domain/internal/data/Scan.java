package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Scope;
import java.util.List;
import java.util.Set;

/**
 * One pass over a query's rows that computes several parts for each combination of keys.
 *
 * @param scope with the conditions that all of its rows pass
 * @param anyOf its rows pass all of one of these too
 * @param limit with more cells than this, the tally is incomplete
 */
public record Scan(Scope scope, List<Set<Condition>> anyOf, List<GroupKey> keys, List<Part> parts, int limit) {}
