package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.catalog.Conditions;
import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Sight;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.time.ZoneId;
import java.util.List;

/**
 * Who is looking, and how.
 *
 * @param periodZone in which the period's bounds become dates
 * @param explains whether a failure may say which member of a config is wrong
 */
public record Viewing(Sight sight, RenderRequest request, ZoneId zone, ZoneId periodZone, boolean explains) {

    /** For a caller who is signed in. */
    public Viewing(Sight sight, RenderRequest request, ZoneId zone) {
        this(sight, request, zone, zone, true);
    }

    Caller caller() {
        return sight.caller();
    }

    Declarations declarations() {
        return sight.declarations();
    }

    /** A declared query that the caller may read. */
    Query readable(String name) {
        Query query = declarations().query(name).orElseThrow(() -> new WidgetException(WidgetProblem.QUERY_NOT_FOUND));
        require(sight.sees(query));
        return query;
    }

    public Slice sliceOf(Metric metric) {
        Query query = declarations().queryOf(metric);
        List<Condition> conditions = metric.filters().stream()
                .flatMap(filter -> Conditions.declared(filter, query, zone).stream())
                .toList();
        return new Slice(query.name(), conditions, false, metric.refreshHint());
    }

    static void require(boolean permitted) {
        if (!permitted) {
            throw new WidgetException(WidgetProblem.NOT_PERMITTED);
        }
    }
}
