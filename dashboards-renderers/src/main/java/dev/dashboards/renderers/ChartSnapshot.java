package dev.dashboards.renderers;

import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a chart from.
 *
 * @param buckets with series, the totals across them
 * @param total the measure over all rows in scope
 * @param other the measure over the rows of the buckets that are left out; null if none are
 * @param series empty unless the config has {@code seriesBy}
 */
record ChartSnapshot(
        ChartConfig.Type chartType,
        String groupBy,
        Aggregation aggregation,
        @Nullable String field,
        List<Bucket> buckets,
        @Nullable BigDecimal total,
        @Nullable BigDecimal other,
        @Nullable String currency,
        String groupByType,
        String groupByLabel,
        @Nullable String fieldLabel,
        @Nullable TimeBucket timeBucket,
        @Nullable String seriesBy,
        boolean stacked,
        List<Series> series,
        boolean truncated)
        implements Exportable {

    record Bucket(
            String label, @Nullable Object key, @Nullable BigDecimal value) {}

    /** Has one value for each bucket. */
    record Series(String label, @Nullable Object key, List<@Nullable BigDecimal> values) {}

    @Override
    public void exportTo(Sheet sheet) {
        String figure = Measure.heading(aggregation, field);
        sheet.headings(seriesBy == null ? List.of(groupBy, figure) : List.of(groupBy, seriesBy, figure));
        for (int i = 0; i < buckets.size(); i++) {
            Bucket bucket = buckets.get(i);
            Object key = Keys.cell(bucket.label(), bucket.key());
            if (seriesBy == null) {
                sheet.row(Row.of(key, bucket.value()));
            }
            for (Series line : series) {
                sheet.row(Row.of(
                        key, Keys.cell(line.label(), line.key()), line.values().get(i)));
            }
        }
    }
}
