package dev.dashboards.http.internal.rendering;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.domain.render.SheetColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes rows to a worksheet in batches. Those past Excel's limit go on to a further worksheet. */
final class ExcelSheet implements Sheet {
    private static final int BATCH_ROWS = 500;
    private static final int BATCH_CHARACTERS = 200_000;
    private static final int MIN_WIDTH = 10;
    private static final int MAX_WIDTH = 60;

    /** Room for a filter's button, a currency or the separators of thousands. */
    private static final int PADDING = 6;

    private final Supplier<Worksheet> worksheets;
    private final ExcelCells cells;
    private List<SheetColumn> columns = List.of();
    private @Nullable String[] formats = {};
    private int[] widths = {};
    private Worksheet worksheet;
    private int nextRow;
    private int batchStart;
    private long batchCharacters;

    ExcelSheet(Supplier<Worksheet> worksheets, ZoneId zone) {
        this.worksheets = worksheets;
        this.cells = new ExcelCells(zone);
        this.worksheet = worksheets.get();
    }

    /** A plugin's columns get their formats from the first value in each. */
    @Override
    public void headings(List<String> names) {
        columns(names.stream()
                .map(name -> SheetColumn.of(new Field(name, ColumnType.TEXT, null)))
                .toList());
    }

    @Override
    public void columns(List<SheetColumn> described) {
        columns = described;
        formats = columns.stream()
                .<@Nullable String>map(column -> ExcelFormats.of(column).orElse(null))
                .toArray(String[]::new);
        widths = columns.stream().mapToInt(column -> column.name().length()).toArray();
        writeHeadings();
    }

    @Override
    public void row(Row row) {
        if (nextRow == Worksheet.MAX_ROWS) {
            finish();
            worksheet = worksheets.get();
            writeHeadings();
        }
        for (int i = 0; i < Math.min(columns.size(), row.values().size()); i++) {
            Object value = row.get(i);
            if (value != null) {
                int length = cells.write(worksheet, nextRow, i, columns.get(i), value);
                widths[i] = Math.max(widths[i], length);
                batchCharacters += length;
                if (formats[i] == null) {
                    formats[i] = ExcelFormats.ofValue(value).orElse(null);
                }
            }
        }
        nextRow++;
        if (nextRow - batchStart >= BATCH_ROWS || batchCharacters >= BATCH_CHARACTERS) {
            flush();
        }
    }

    void finish() {
        flush();
        if (!columns.isEmpty()) {
            worksheet.setAutoFilter(0, 0, columns.size() - 1);
        }
        try {
            worksheet.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeHeadings() {
        for (int i = 0; i < columns.size(); i++) {
            ExcelCells.writeText(worksheet, 0, i, columns.get(i), columns.get(i).name());
            worksheet.style(0, i).bold().set();
        }
        worksheet.freezePane(0, 1);
        nextRow = 1;
        batchStart = 1;
    }

    /** Only the widths of the first batch count, since they come first in the file. */
    private void flush() {
        for (int i = 0; i < columns.size(); i++) {
            worksheet.width(i, Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, widths[i] + PADDING)));
            if (formats[i] != null && nextRow > batchStart) {
                worksheet
                        .range(batchStart, i, nextRow - 1, i)
                        .style()
                        .format(formats[i])
                        .set();
            }
        }
        try {
            worksheet.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batchStart = nextRow;
        batchCharacters = 0;
    }
}
