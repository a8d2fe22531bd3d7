package dev.dashboards.renderers;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMetric;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One figure, optionally beside that of the previous period. */
final class KpiRenderer implements BuiltIn<KpiRenderer.Config> {

    private enum SourceKind {
        METRIC,
        QUERY_AGGREGATE,
        IOT_TELEMETRY
    }

    /** Where the figure comes from. */
    private interface Source {
        Rendering render(WidgetContext widget, boolean compare);
    }

    record Config(Source source, boolean compare) {}

    @Override
    public String kind() {
        return "Kpi";
    }

    @Override
    public KindDescription describe() {
        return KindDescription.of(
                3,
                1,
                ConfigSetting.choice("kind", List.of("metric", "query-aggregate"))
                        .byDefault("metric"),
                ConfigSetting.metric().when("kind", "metric"),
                ConfigSetting.query().when("kind", "query-aggregate"),
                MeasureConfig.AGGREGATION.when("kind", "query-aggregate"),
                MeasureConfig.fieldSetting("field"),
                ConfigSetting.flag("compare").byDefault(false),
                ConfigSetting.flag("isHigherBetter").byDefault(true).when("kind", "query-aggregate"));
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("entityAlias", "telemetryKey");
    }

    @Override
    public Config configure(WidgetConfig config) {
        Source source = switch (config.choice("kind", SourceKind.class).orElse(SourceKind.METRIC)) {
            case METRIC -> (widget, compare) -> renderMetric(widget.metric(), widget, compare);
            case QUERY_AGGREGATE -> (widget, compare) -> renderMetric(aggregate(config, widget), widget, compare);
            case IOT_TELEMETRY -> (widget, compare) -> renderTelemetry(config, widget, compare);
        };
        return new Config(source, config.flag("compare").orElse(false));
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        return config.source().render(widget, config.compare());
    }

    private static WidgetMetric aggregate(WidgetConfig config, WidgetContext widget) {
        WidgetQuery query = config.text("queryName").map(widget::query).orElseGet(widget::query);
        Measure measure = MeasureConfig.read(config).on(query);
        return new WidgetMetric(
                query.groupBy().measure(measure),
                measure.valueKind(),
                isHigherBetter(config),
                query.timeField().isPresent());
    }

    private static Rendering renderMetric(WidgetMetric metric, WidgetContext widget, boolean compare) {
        GroupsRequest request = metric.request();
        String currency =
                metric.valueKind() == ValueKind.CURRENCY ? request.measure().currency() : null;
        Function<Groups, KpiSnapshot> current =
                now -> KpiSnapshot.of(now.total(), metric.valueKind(), currency, metric.isHigherBetter());
        Period window =
                compare && metric.hasTime() ? widget.previousPeriod(request).orElse(null) : null;
        return window != null
                ? Rendering.of(
                        request,
                        request.previous(),
                        (now, before) -> current.apply(now).comparedWith(before.total(), window))
                : Rendering.of(request, current);
    }

    private static Rendering renderTelemetry(WidgetConfig config, WidgetContext widget, boolean compare) {
        if (!widget.hasTelemetry()) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        var request = new TelemetryRequest(
                config.text("entityAlias").orElseThrow(config.missing("entityAlias")),
                config.text("telemetryKey").orElseThrow(config.missing("telemetryKey")),
                config.choice("aggregation", TelemetryRequest.Reduction.class).orElse(TelemetryRequest.Reduction.LAST),
                false);
        boolean counts = request.reduction() == TelemetryRequest.Reduction.COUNT;
        BigDecimal ofNothing = counts || request.reduction() == TelemetryRequest.Reduction.SUM ? BigDecimal.ZERO : null;
        boolean higherBetter = isHigherBetter(config);
        Function<Optional<BigDecimal>, KpiSnapshot> current = now ->
                KpiSnapshot.of(now.orElse(ofNothing), counts ? ValueKind.COUNT : ValueKind.NUMBER, null, higherBetter);
        Period window = compare ? widget.previousPeriod(request).orElse(null) : null;
        return window != null
                ? Rendering.of(
                        request,
                        request.previous(),
                        (now, before) -> current.apply(now).comparedWith(before.orElse(ofNothing), window))
                : Rendering.of(request, current);
    }

    private static boolean isHigherBetter(WidgetConfig config) {
        return config.flag("isHigherBetter").orElse(true);
    }
}
