package dev.dashboards.renderers;

import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.render.Exportable;
import dev.dashboards.domain.render.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page draws a pivot table from.
 *
 * @param columnKeys the distinct ones in order, which their labels alone do not give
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
        boolean truncated)
        implements Exportable {

    record Cell(
            List<String> rowKeys,
            List<String> columnKeys,
            @Nullable BigDecimal value) {}

    @Override
    public void exportTo(Sheet sheet) {
        sheet.headings(Stream.of(rowFields, columnFields, List.of(Measure.heading(aggregation, valueField)))
                .flatMap(List::stream)
                .toList());
        for (Cell cell : cells) {
            List<@Nullable Object> values = new ArrayList<>(cell.rowKeys());
            values.addAll(cell.columnKeys());
            values.add(cell.value());
            sheet.row(new Row(values));
        }
    }
}
