package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a single figure from.
 *
 * @param value of the first visible measure
 * @param previous the first of the comparisons
 * @param sparkline null unless the config asks for one
 * @param goal likewise
 */
record KpiSnapshot(
        @Nullable BigDecimal value,
        ValueKind valueKind,
        @Nullable String currency,
        boolean isHigherBetter,
        boolean noData,
        @Nullable Previous previous,
        List<Previous> comparisons,
        List<MeasureValue> measures,
        @Nullable List<Point> sparkline,
        @Nullable TimeBucket sparklineBucket,
        @Nullable Goal goal,
        KpiRenderer.Display display)
        implements Exportable {
    record Point(String label, @Nullable BigDecimal value) {}

    record Previous(
            @Nullable BigDecimal value,
            @Nullable BigDecimal deltaRatio,
            String trend,
            @Nullable Boolean isFavorable,
            Instant from,
            Instant to,
            ComparisonKind kind) {
        static Previous of(
                @Nullable BigDecimal before,
                @Nullable BigDecimal now,
                boolean isHigherBetter,
                ComparisonKind kind,
                Period window) {
            int direction = now == null || before == null ? 0 : now.compareTo(before);
            String trend = direction == 0 ? "flat" : direction > 0 ? "up" : "down";
            return new Previous(
                    before,
                    WidgetMeasure.change(before, now),
                    trend,
                    direction == 0 ? null : Boolean.valueOf((direction > 0) == isHigherBetter),
                    window.from(),
                    window.to(),
                    kind);
        }
    }

    static KpiSnapshot of(
            KpiRenderer.Config config,
            List<MeasureValue> measures,
            boolean isHigherBetter,
            List<Previous> comparisons,
            @Nullable List<Point> sparkline) {
        MeasureValue first = measures.get(0);
        BigDecimal goal = config.goal();
        return new KpiSnapshot(
                first.value(),
                first.valueKind(),
                first.currency(),
                isHigherBetter,
                first.value() == null,
                comparisons.isEmpty() ? null : comparisons.get(0),
                comparisons,
                measures,
                sparkline,
                config.sparkline(),
                goal == null ? null : Goal.of(goal, first.value()),
                config.display());
    }

    @Override
    public void exportTo(Sheet sheet) {
        MeasureValue first = measures.get(0);
        List<SheetColumn> columns = new ArrayList<>(List.of(first.exportedAs("Value")));
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(MeasureInfo.cell(value, valueKind));
        for (Previous comparison : comparisons) {
            columns.add(
                    first.exportedAs(comparison.kind() == ComparisonKind.PREVIOUS_YEAR ? "Previous year" : "Previous"));
            cells.add(MeasureInfo.cell(comparison.value(), valueKind));
        }
        for (MeasureValue measure : measures.subList(1, measures.size())) {
            columns.add(measure.exportedAs(measure.name()));
            cells.add(MeasureInfo.cell(measure.value(), measure.valueKind()));
        }
        sheet.columns(columns);
        sheet.row(new Row(cells));
    }
}
