package dev.dashboards.domain.data;

import dev.dashboards.domain.query.Query;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that narrows the rows of a request, which makes it the request's cache key too.
 *
 * @param tenant null only if the query is shared across tenants
 * @param conditions row filters, locked filters, the period and the request's filters; not the slice's own
 * @param zone in which time is bucketed
 */
public record Scope(Query query, @Nullable String tenant, List<Condition> conditions, ZoneId zone) {

    public Scope {
        conditions = List.copyOf(conditions);
        if (query.tenantColumn().isPresent() != (tenant != null)) {
            throw new IllegalArgumentException("A scope has a tenant exactly if its query has a tenant column.");
        }
    }

    /** The same scope with further conditions. */
    public Scope where(Collection<Condition> more) {
        return new Scope(
                query, tenant, Stream.concat(conditions.stream(), more.stream()).toList(), zone);
    }
}
