package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.Query;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that narrows the rows of a request, which makes it the request's cache key too.
 *
 * @param tenant null only if the query is shared across tenants
 * @param conditions row filters, locked filters, the period and the request's filters; not the slice's own
 * @param zone in which time is bucketed
 * @param sessionSettings the caller's value for each of the source's {@link QuerySource#sessionSettings}, by its name
 */
public record Scope(
        Query query,
        @Nullable String tenant,
        List<Condition> conditions,
        ZoneId zone,
        Map<String, String> sessionSettings) {
    public Scope {
        conditions = List.copyOf(conditions);
        sessionSettings = Map.copyOf(sessionSettings);
        if (query.tenantColumn().isPresent() != (tenant != null)) {
            throw new IllegalArgumentException("A scope has a tenant exactly if its query has a tenant column.");
        }
    }

    /** A scope for a source without session settings. */
    public Scope(Query query, @Nullable String tenant, List<Condition> conditions, ZoneId zone) {
        this(query, tenant, conditions, zone, Map.of());
    }

    /** The same scope with these values in place of its own. */
    @Beta
    public Scope withSessionSettings(Map<String, String> values) {
        return new Scope(query, tenant, conditions, zone, values);
    }

    /** The same scope with further conditions. */
    public Scope where(Collection<Condition> more) {
        return new Scope(
                query, tenant, Stream.concat(conditions.stream(), more.stream()).toList(), zone, sessionSettings);
    }
}
