package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.catalog.Bindings;
import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.RowConditions;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMetric;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.time.Period;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * What a renderer is given for one widget.
 *
 * @param askedHost set once the renderer has learnt something that may differ next time
 */
record RendererContext(WidgetSpec widget, ViewerContext viewer, Ports ports, Deadline deadline, AtomicBoolean askedHost)
        implements WidgetContext {

    @Override
    public WidgetQuery query() {
        return query(Bindings.of(widget).queryNames().stream()
                .findFirst()
                .orElseThrow(() -> WidgetException.invalidConfig("queryName", "is required")));
    }

    @Override
    public WidgetQuery query(String name) {
        Query query = viewer.readable(name);
        return new WidgetQuery(query, () -> {
            askedHost.set(true);
            return ports.sourceOf(query).supportsGeography(deadline.remaining());
        });
    }

    @Override
    public WidgetMetric metric() {
        String name = Bindings.of(widget)
                .metricName()
                .orElseThrow(() -> WidgetException.invalidConfig("metricName", "is required"));
        Metric metric = viewer.declarations()
                .metric(name)
                .orElseThrow(() -> new WidgetException(WidgetProblem.METRIC_NOT_FOUND));
        ViewerContext.require(viewer.visibility().sees(metric));
        Query query = viewer.declarations().queryOf(metric);

        return new WidgetMetric(
                new GroupsRequest(viewer.sliceOf(metric), List.of(), Declarations.measureOf(metric, query), 0, 1),
                Declarations.valueKindOf(metric, query),
                metric.isHigherBetter(),
                query.timeColumn().isPresent());
    }

    @Override
    public boolean hasTelemetry() {
        return ports.telemetry() != null;
    }

    @Override
    public Optional<Period> period() {
        return viewer.request().period();
    }

    @Override
    public Optional<Period> previousPeriod(DataRequest<?> request) {
        return request instanceof QueryRequest<?> asked
                ? RowConditions.of(viewer, viewer.readable(asked.slice().query()))
                        .previousPeriod()
                : period().flatMap(shown -> RowConditions.before(shown, viewer));
    }

    @Override
    public ZoneId timeZone() {
        return viewer.zone();
    }

    @Override
    public Optional<String> message(String key) {
        return viewer.declarations().messages().find(key, viewer.request().locale());
    }

    @Override
    public Optional<String> blobUrl(String name) {
        askedHost.set(true);
        return ports.blobs().urlOf(viewer.caller().tenant(), name);
    }

    @Override
    public int page() {
        return viewer.request().page();
    }

    @Override
    public List<String> sort() {
        return viewer.request().sort();
    }
}
