package dev.dashboards.renderers;

import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.PeriodComparison;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One figure, optionally with earlier ones beside it, its course over time, and a goal. */
final class KpiRenderer implements BuiltIn<KpiRenderer.Config> {
    private enum SourceKind {
        METRIC,
        QUERY_AGGREGATE,
        IOT_TELEMETRY
    }

    enum Display {
        NUMBER,
        PROGRESS,
        GAUGE
    }

    record Config(
            WidgetConfig members,
            SourceKind source,
            List<ComparisonKind> compare,
            @Nullable TimeBucket sparkline,
            @Nullable BigDecimal goal,
            Display display) {}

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
                MeasureSettings.AGGREGATION.when("kind", "query-aggregate"),
                MeasureSettings.field("field"),
                ConfigSetting.flag("compare").byDefault(false),
                ConfigSetting.flag("isHigherBetter").byDefault(true).when("kind", "query-aggregate"));
    }

    @Override
    public boolean takesMeasures() {
        return true;
    }

    @Override
    public Set<String> undescribedMembers() {
        return Set.of("entityAlias", "telemetryKey", "sparkline", "goal", "display");
    }

    @Override
    public Config configure(WidgetConfig config) {
        SourceKind source = config.choice("kind", SourceKind.class).orElse(SourceKind.METRIC);
        var read = new Config(
                config,
                source == SourceKind.METRIC && MeasureSettings.areListedIn(config)
                        ? SourceKind.QUERY_AGGREGATE
                        : source,
                Comparisons.read(config),
                config.choice("sparkline", TimeBucket.class).orElse(null),
                Goal.read(config),
                config.choice("display", Display.class).orElse(Display.NUMBER));
        if (read.display() != Display.NUMBER && read.goal() == null) {
            throw config.invalid("goal", "is required for a progress bar or a gauge");
        }
        return read;
    }

    @Override
    public Rendering render(Config config, WidgetContext widget) {
        WidgetConfig members = config.members();
        return switch (config.source()) {
            case METRIC -> renderMeasures(config, widget.metricAsMeasures(), Optional.empty(), widget);
            case QUERY_AGGREGATE -> {
                MeasuresConfig read = MeasuresConfig.read(members);
                // This kind of source has always counted rows, even on a widget that also names a metric.
                var named = new MeasuresConfig(
                        read.measures(),
                        read.having(),
                        false,
                        members.text("queryName").orElse(null));
                yield renderMeasures(config, widget.measures(named), members.flag("isHigherBetter"), widget);
            }
            case IOT_TELEMETRY -> TelemetryKpi.render(config, widget);
        };
    }

    private static Rendering renderMeasures(
            Config config, WidgetMeasures measures, Optional<Boolean> isHigherBetter, WidgetContext widget) {
        if (config.members().has("having")) {
            throw config.members().invalid("having", "drops groups, and a single figure has none");
        }
        List<WidgetMeasure> visible = measures.visible();
        boolean higherIsBetter = isHigherBetter.orElse(visible.get(0).isHigherBetter());
        AggregateRequest current = measures.aggregate(List.of()).build();
        Map<PeriodComparison, AggregateRequest> earlier = new LinkedHashMap<>();
        AggregateRequest first =
                current.toBuilder().measures(current.measures().subList(0, 1)).build();
        widget.requestedComparison()
                .map(List::of)
                .orElse(config.compare())
                .forEach(kind -> widget.comparison(current, kind)
                        .ifPresent(windows -> earlier.put(windows, first.previous(kind))));
        Sparkline sparkline =
                config.sparkline() == null ? null : Sparkline.of(config.sparkline(), measures, first, widget);

        List<DataRequest<?>> requests = new ArrayList<>(List.of(current));
        requests.addAll(earlier.values());
        if (sparkline != null) {
            requests.add(sparkline.request());
        }
        return Rendering.ofAll(requests, results -> {
                    AggregateResult now = results.to(current);
                    List<MeasureValue> values = MeasureValue.of(visible, now);
                    List<KpiSnapshot.Previous> comparisons = new ArrayList<>();
                    earlier.forEach((windows, request) -> comparisons.add(KpiSnapshot.Previous.of(
                            ShownValues.ofTotal(
                                            visible.subList(0, 1),
                                            results.to(request).values())
                                    .get(0),
                            values.get(0).value(),
                            higherIsBetter,
                            windows.kind(),
                            windows.earlier())));
                    return KpiSnapshot.of(
                            config,
                            values,
                            higherIsBetter,
                            comparisons,
                            sparkline == null ? null : sparkline.points(results.to(sparkline.request()), now.values()));
                })
                .showing(measures.figuresBy(List.of()));
    }
}
