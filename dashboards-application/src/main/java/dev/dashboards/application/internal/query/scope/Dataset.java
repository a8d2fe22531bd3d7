package dev.dashboards.application.internal.query.scope;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Query;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that one scan can serve: a query's, for one tenant and one set of session settings, with time bucketed in one zone. */
public record Dataset(Query query, @Nullable String tenant, ZoneId zone, Map<String, String> sessionSettings) {
    public static Dataset of(Scope scope) {
        return new Dataset(scope.query(), scope.tenant(), scope.zone(), scope.sessionSettings());
    }

    public Scope scope(Collection<Condition> conditions) {
        return new Scope(query, tenant, List.copyOf(conditions), zone, sessionSettings);
    }
}
