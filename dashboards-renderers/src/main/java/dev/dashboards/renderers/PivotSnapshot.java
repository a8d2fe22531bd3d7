package dev.dashboards.renderers;

import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a pivot table from.
 *
 * @param columnKeys the distinct ones in order, which their labels alone do not give
 * @param rawColumnKeys the same as values
 */
record PivotSnapshot(
        List<String> rowFields,
        List<String> columnFields,
        @Nullable String valueField,
        Aggregation aggregation,
        List<Cell> cells,
        @Nullable String currency,
        List<Heading> rowHeaders,
        List<Heading> columnHeaders,
        List<List<String>> columnKeys,
        List<List<@Nullable Object>> rawColumnKeys,
        boolean truncated)
        implements Exportable {

    record Cell(
            List<String> rowKeys,
            List<String> columnKeys,
            List<@Nullable Object> rawRowKeys,
            List<@Nullable Object> rawColumnKeys,
            @Nullable BigDecimal value) {}

    @Override
    public void exportTo(Sheet sheet) {
        sheet.headings(Stream.of(rowFields, columnFields, List.of(Measure.heading(aggregation, valueField)))
                .flatMap(List::stream)
                .toList());
        for (Cell cell : cells) {
            List<@Nullable Object> values = new ArrayList<>(cellsOf(cell.rowKeys(), cell.rawRowKeys()));
            values.addAll(cellsOf(cell.columnKeys(), cell.rawColumnKeys()));
            values.add(cell.value());
            sheet.row(new Row(values));
        }
    }

    private static List<Object> cellsOf(List<String> labels, List<@Nullable Object> raws) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> Keys.cell(labels.get(i), raws.get(i)))
                .toList();
    }
}
