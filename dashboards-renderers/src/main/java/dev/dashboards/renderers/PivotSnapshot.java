package dev.dashboards.renderers;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a pivot table from.
 *
 * @param columnKeys the distinct ones in order, which their labels alone do not give
 * @param rawColumnKeys the same as values
 * @param rowTotals for every prefix of the row keys, over all columns; empty without {@code totals}
 * @param columnTotals likewise, over all rows
 * @param subtotals for every shorter prefix of the row keys, in each column
 * @param grandTotal of the first measure; null without {@code totals}
 */
record PivotSnapshot(
        List<String> rowFields,
        List<String> columnFields,
        @Nullable String valueField,
        @Nullable AggregateFunction aggregation,
        List<Cell> cells,
        @Nullable String currency,
        List<Heading> rowHeaders,
        List<Heading> columnHeaders,
        List<List<String>> columnKeys,
        List<List<@Nullable Object>> rawColumnKeys,
        boolean truncated,
        List<MeasureInfo> measures,
        boolean heatmap,
        List<Cell> rowTotals,
        List<Cell> columnTotals,
        List<Cell> subtotals,
        @Nullable BigDecimal grandTotal,
        @Nullable Map<String, @Nullable BigDecimal> grandTotals)
        implements Exportable {

    record Cell(
            List<String> rowKeys,
            List<String> columnKeys,
            List<@Nullable Object> rawRowKeys,
            List<@Nullable Object> rawColumnKeys,
            @Nullable BigDecimal value,
            Map<String, @Nullable BigDecimal> values) {}

    @Override
    public void exportTo(Sheet sheet) {
        sheet.columns(Stream.of(
                        Heading.exportedAs(rowHeaders, rowFields),
                        Heading.exportedAs(columnHeaders, columnFields),
                        measures.stream()
                                .map(measure -> Heading.of(measure).exportedAs(measure.name()))
                                .toList())
                .flatMap(List::stream)
                .toList());
        for (Cell cell : cells) {
            List<@Nullable Object> values = new ArrayList<>(cellsOf(cell.rowKeys(), cell.rawRowKeys()));
            values.addAll(cellsOf(cell.columnKeys(), cell.rawColumnKeys()));
            measures.forEach(
                    measure -> values.add(MeasureInfo.cell(cell.values().get(measure.name()), measure.valueKind())));
            sheet.row(new Row(values));
        }
    }

    private static List<Object> cellsOf(List<String> labels, List<@Nullable Object> raws) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> Keys.cell(labels.get(i), raws.get(i)))
                .toList();
    }
}
