package dev.dashboards.renderers;

import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.util.List;

/** A figure that the host's telemetry gives. */
final class TelemetryKpi {
    private TelemetryKpi() {}

    static Rendering render(KpiRenderer.Config config, WidgetContext widget) {
        if (!widget.hasTelemetry()) {
            throw new WidgetException(WidgetProblem.NO_TELEMETRY);
        }
        WidgetConfig members = config.members();
        if (config.sparkline() != null || config.compare().contains(ComparisonKind.PREVIOUS_YEAR)) {
            throw members.invalid(
                    config.sparkline() != null ? "sparkline" : "compare", "asks for more than telemetry can give");
        }
        var request = new TelemetryRequest(
                members.text("entityAlias").orElseThrow(members.missing("entityAlias")),
                members.text("telemetryKey").orElseThrow(members.missing("telemetryKey")),
                members.choice("aggregation", TelemetryRequest.Reduction.class).orElse(TelemetryRequest.Reduction.LAST),
                false);
        boolean counts = request.reduction() == TelemetryRequest.Reduction.COUNT;
        BigDecimal ofNothing = counts || request.reduction() == TelemetryRequest.Reduction.SUM ? BigDecimal.ZERO : null;
        boolean isHigherBetter = members.flag("isHigherBetter").orElse(true);
        Period window = config.compare().isEmpty()
                ? null
                : widget.previousPeriod(request).orElse(null);
        return Rendering.ofAll(window == null ? List.of(request) : List.of(request, request.previous()), results -> {
            BigDecimal value = results.to(request).orElse(ofNothing);
            var measure = new MeasureValue(
                    request.telemetryKey(),
                    WireNames.inWords(request.telemetryKey()),
                    value,
                    counts ? ValueKind.COUNT : ValueKind.NUMBER,
                    null,
                    MeasureFormat.DEFAULT,
                    false);
            return KpiSnapshot.of(
                    config,
                    List.of(measure),
                    isHigherBetter,
                    window == null
                            ? List.of()
                            : List.of(KpiSnapshot.Previous.of(
                                    results.to(request.previous()).orElse(ofNothing),
                                    value,
                                    isHigherBetter,
                                    ComparisonKind.PREVIOUS_PERIOD,
                                    window)),
                    null);
        });
    }
}
