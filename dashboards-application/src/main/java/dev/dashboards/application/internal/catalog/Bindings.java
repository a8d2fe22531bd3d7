package dev.dashboards.application.internal.catalog;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.formula.Formula;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.render.MeasureSpec;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The metrics and the queries that a widget names. The widget's own members come before its config's.
 *
 * @param measureMetrics the names in its measures and their formulas that can only be metrics
 */
public record Bindings(Optional<String> metricName, List<String> queryNames, List<String> measureMetrics) {
    public static Bindings of(WidgetSpec widget) {
        WidgetConfig config = Json.config(widget.configJson()).orElse(WidgetConfig.of(Map.of()));
        return new Bindings(
                Optional.ofNullable(widget.metricName())
                        .or(() -> name(config, "metricName"))
                        .or(() -> name(config, "metric")),
                Stream.concat(Stream.ofNullable(widget.queryName()), name(config, "queryName").stream())
                        .toList(),
                measureMetricsOf(config));
    }

    /** The declared metrics among its names. */
    public Stream<Metric> metricsIn(Declarations declarations) {
        return Stream.concat(
                metricName.flatMap(declarations::metric).stream(),
                measureMetrics.stream().flatMap(name -> MetricResolver.find(declarations.metrics(), name).stream()));
    }

    private static List<String> measureMetricsOf(WidgetConfig config) {
        List<MeasureSpec> measures;
        try {
            measures =
                    config.objects("measures").stream().map(MeasureSpec::read).toList();
        } catch (WidgetException invalid) {
            // Rendering refuses it, unless a plugin gives the member another meaning.
            return List.of();
        }
        return measures.stream()
                .flatMap(measure -> {
                    if (measure.definition() instanceof MeasureSpec.OfFormula formula) {
                        return formula.formula()
                                .references()
                                .map(Formula.Reference::name)
                                .filter(name -> measures.stream()
                                        .noneMatch(other -> other.name().equalsIgnoreCase(name)));
                    }
                    return measure.definition() instanceof MeasureSpec.OfMetric metric
                            ? Stream.of(metric.name())
                            : Stream.empty();
                })
                .toList();
    }

    private static Optional<String> name(WidgetConfig config, String member) {
        try {
            return config.text(member);
        } catch (WidgetException notText) {
            // A plugin may give the member another meaning.
            return Optional.empty();
        }
    }
}
