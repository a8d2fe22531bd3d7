package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.catalog.Bindings;
import dev.dashboards.application.internal.catalog.MeasureResolver;
import dev.dashboards.application.internal.catalog.MetricResolver;
import dev.dashboards.application.internal.catalog.TypedFigure;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.scope.RowConditions;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QueryRequest;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.render.MeasureSpec;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.render.WidgetMetric;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodComparison;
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
        return queryOf(viewer.readable(name), RefreshHint.DYNAMIC);
    }

    @Override
    public WidgetMetric metric() {
        Metric metric = ownMetric();
        Query query = viewer.declarations().queryOf(metric);
        TypedFigure figure =
                viewer.declarations().resolverFor(query, viewer.zone()).resolve(metric);
        if (!(figure.expression() instanceof AggregateCall call)
                || metric.function().flatMap(AggregateFunction::asAggregation).isEmpty()) {
            throw WidgetException.invalidConfig(
                    "metricName",
                    "'" + metric.name() + "' is no plain aggregation, which is all that this kind of widget can show");
        }
        return new WidgetMetric(
                new GroupsRequest(
                        viewer.sliceOf(metric), List.of(), new Measure(metric.aggregation(), call.field()), 0, 1),
                figure.valueKind(),
                metric.isHigherBetter(),
                viewer.scope().timeFieldOf(query).isPresent());
    }

    @Override
    public WidgetMeasures measures(MeasuresConfig config) {
        var bindings = Bindings.of(widget);
        Query query = viewer.readable(Optional.ofNullable(config.queryName())
                .or(() -> bindings.queryNames().stream().findFirst())
                .or(() -> bindings.metricsIn(viewer.declarations()).findFirst().map(Metric::query))
                .orElseGet(() -> {
                    if (bindings.metricName().isEmpty()) {
                        throw WidgetException.invalidConfig("queryName", "is required");
                    }
                    return ownMetric().query();
                }));
        MeasuresConfig effective = bindings.metricName()
                .filter(any -> config.prefersMetric())
                .flatMap(viewer.declarations()::metric)
                .filter(metric -> metric.query().equals(query.name()))
                .map(metric -> only(metric, config.having()))
                .orElse(config);
        return resolve(effective, query);
    }

    @Override
    public boolean hasMetric() {
        return Bindings.of(widget).metricName().isPresent();
    }

    @Override
    public WidgetMeasures metricAsMeasures() {
        Metric metric = ownMetric();
        return resolve(only(metric, List.of()), viewer.declarations().queryOf(metric));
    }

    @Override
    public boolean hasTelemetry() {
        return ports.telemetry() != null;
    }

    @Override
    public Optional<Period> period() {
        return viewer.period();
    }

    @Override
    public Optional<Period> previousPeriod(DataRequest<?> request) {
        return request instanceof QueryRequest<?> asked
                ? RowConditions.of(viewer, viewer.readable(asked.slice().query()))
                        .comparison(ComparisonKind.PREVIOUS_PERIOD)
                        .map(PeriodComparison::earlier)
                : period().flatMap(shown -> viewer.compare(shown, ComparisonKind.PREVIOUS_PERIOD))
                        .map(PeriodComparison::earlier);
    }

    @Override
    public Optional<PeriodComparison> comparison(AggregateRequest request, ComparisonKind kind) {
        return RowConditions.of(viewer, viewer.readable(request.slice().query()))
                .comparison(kind);
    }

    @Override
    public Optional<ComparisonKind> requestedComparison() {
        return viewer.request().comparison();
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

    @Override
    public String search() {
        return viewer.request().search();
    }

    private Metric ownMetric() {
        String name = Bindings.of(widget)
                .metricName()
                .orElseThrow(() -> WidgetException.invalidConfig("metricName", "is required"));
        Metric metric = viewer.declarations()
                .metric(name)
                .orElseThrow(() -> new WidgetException(WidgetProblem.METRIC_NOT_FOUND));
        ViewerContext.require(viewer.visibility().sees(metric));
        return metric;
    }

    private static MeasuresConfig only(Metric metric, List<Filter> having) {
        return new MeasuresConfig(
                List.of(MeasureSpec.of(metric.name(), new MeasureSpec.OfMetric(metric.name()))), having, false, null);
    }

    private WidgetMeasures resolve(MeasuresConfig config, Query query) {
        MetricResolver metrics = viewer.declarations().resolverFor(query, viewer.zone());
        WidgetMeasures measures = new MeasureResolver(config, query, viewer.periodZone(), metrics, this::message)
                .resolve(hint -> queryOf(query, hint));
        ViewerContext.require(metrics.used().stream().allMatch(viewer.visibility()::sees));
        return measures;
    }

    private WidgetQuery queryOf(Query query, RefreshHint hint) {
        return new WidgetQuery(
                        query,
                        new Slice(query.name(), List.of(), false, hint),
                        () -> {
                            askedHost.set(true);
                            return ports.sourceOf(query).supportsGeography(deadline.remaining());
                        },
                        viewer.scope().timeFieldOf(query).orElse(null))
                .withRequestedBucket(viewer.request().timeBucket().orElse(null));
    }
}
