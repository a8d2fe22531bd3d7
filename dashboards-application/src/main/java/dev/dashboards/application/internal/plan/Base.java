package dev.dashboards.application.internal.plan;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Query;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that one scan can serve: a query's, for one tenant, with time bucketed in one zone. */
public record Base(Query query, @Nullable String tenant, ZoneId zone) {
    public static Base of(Scope scope) {
        return new Base(scope.query(), scope.tenant(), scope.zone());
    }

    Scope scope(Collection<Condition> conditions) {
        return new Scope(query, tenant, List.copyOf(conditions), zone);
    }
}
