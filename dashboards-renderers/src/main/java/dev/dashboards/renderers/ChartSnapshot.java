package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a chart from. Its buckets, series, {@code total} and {@code other} hold the first visible
 * measure.
 *
 * @param groupBy null for a chart without keys, which has one bucket
 * @param aggregation null if the first measure is a formula
 * @param buckets with series, the totals across them
 * @param total the measure over all rows in scope
 * @param other the measure over the rows of the buckets that are left out; null if none are
 * @param series empty unless the config has {@code seriesBy}
 * @param sorted whether the config chose the buckets' order, so that the page must keep it
 */
record ChartSnapshot(
        ChartConfig.Type chartType,
        @Nullable String groupBy,
        @Nullable AggregateFunction aggregation,
        @Nullable String field,
        List<Bucket> buckets,
        @Nullable BigDecimal total,
        @Nullable BigDecimal other,
        @Nullable String currency,
        @Nullable String groupByType,
        @Nullable String groupByLabel,
        @Nullable String fieldLabel,
        @Nullable TimeBucket timeBucket,
        @Nullable String seriesBy,
        boolean stacked,
        List<Series> series,
        boolean truncated,
        List<MeasureValues> measures,
        @Nullable Heading bucketHeader,
        @Nullable Heading seriesHeader,
        boolean sorted,
        @Nullable Comparison comparison,
        @Nullable BigDecimal goal,
        boolean labels,
        Map<String, String> colors,
        boolean logScale)
        implements Exportable {
    record Bucket(
            String label, @Nullable Object key, @Nullable BigDecimal value) {}

    /** Has one value for each bucket. */
    record Series(String label, @Nullable Object key, List<@Nullable BigDecimal> values, boolean isOther) {}

    /** Has one value for each bucket, and if the chart is compared, one previous value. */
    record MeasureValues(
            String name,
            String label,
            ValueKind valueKind,
            @Nullable String currency,
            List<@Nullable BigDecimal> values,
            @Nullable BigDecimal total,
            @Nullable BigDecimal other,
            @Nullable List<@Nullable BigDecimal> previous,
            MeasureFormat format,
            Show show,
            boolean approximate,
            ChartConfig.@Nullable MeasureType chartType,
            ChartConfig.Axis axis) {
        SheetColumn exportedAs(String heading) {
            return SheetColumn.ofMeasure(heading, valueKind, currency, format);
        }
    }

    /** The earlier window, which a chart of all time lacks, and the earlier key of each bucket. */
    record Comparison(
            ComparisonKind kind,
            @Nullable Instant from,
            @Nullable Instant to,
            List<@Nullable Object> keys) {}

    /** With series it has a row for each of their cells, and only the first measure. */
    @Override
    public void exportTo(Sheet sheet) {
        if (seriesBy == null) {
            exportMeasures(sheet);
            return;
        }
        MeasureValues first = measures.get(0);
        sheet.columns(List.of(
                requireNonNull(bucketHeader).exportedAs(requireNonNull(groupBy)),
                requireNonNull(seriesHeader).exportedAs(seriesBy),
                first.exportedAs(first.name())));
        for (int i = 0; i < buckets.size(); i++) {
            for (Series line : series) {
                sheet.row(Row.of(
                        Keys.cell(buckets.get(i).label(), buckets.get(i).key()),
                        Keys.cell(line.label(), line.key()),
                        MeasureInfo.cell(line.values().get(i), first.valueKind())));
            }
        }
    }

    private void exportMeasures(Sheet sheet) {
        List<SheetColumn> columns = new ArrayList<>();
        if (groupBy != null) {
            columns.add(requireNonNull(bucketHeader).exportedAs(groupBy));
        }
        for (MeasureValues measure : measures) {
            columns.add(measure.exportedAs(measure.name()));
            if (measure.previous() != null) {
                columns.add(measure.exportedAs(measure.name() + " (previous)"));
            }
        }
        sheet.columns(columns);
        for (int i = 0; i < buckets.size(); i++) {
            List<@Nullable Object> cells = new ArrayList<>();
            if (groupBy != null) {
                cells.add(Keys.cell(buckets.get(i).label(), buckets.get(i).key()));
            }
            for (MeasureValues measure : measures) {
                cells.add(MeasureInfo.cell(measure.values().get(i), measure.valueKind()));
                List<@Nullable BigDecimal> previous = measure.previous();
                if (previous != null) {
                    cells.add(MeasureInfo.cell(previous.get(i), measure.valueKind()));
                }
            }
            sheet.row(new Row(cells));
        }
    }
}
