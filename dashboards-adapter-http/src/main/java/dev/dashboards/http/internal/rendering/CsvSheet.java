package dev.dashboards.http.internal.rendering;

import dev.dashboards.application.internal.json.WireValues;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.render.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 that a spreadsheet opens as data and never runs. */
final class CsvSheet implements Sheet {

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Spreadsheets skip blanks before a formula, and some take the full-width signs too. */
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[-+=@－＋＝＠]");

    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private static final CSVFormat MINIMAL = CSVFormat.RFC4180;
    private static final CSVFormat QUOTED =
            MINIMAL.builder().setQuoteMode(QuoteMode.ALL).get();

    private final Writer out;
    private final ZoneId zone;

    /** Without the mark, Excel reads UTF-8 in a legacy code page. */
    CsvSheet(Writer out, ZoneId zone) throws IOException {
        this.out = out;
        this.zone = zone;
        out.write(BYTE_ORDER_MARK);
    }

    @Override
    public void headings(List<String> names) {
        write(names);
    }

    @Override
    public void row(Row row) {
        write(row.values());
    }

    private void write(List<?> values) {
        try {
            for (int i = 0; i < values.size(); i++) {
                String cell = cell(values.get(i));
                (needsQuotes(cell) ? QUOTED : MINIMAL).print(cell, out, i == 0);
            }
            MINIMAL.println(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Other regional settings would start a new cell at a semicolon or a tab. */
    private static boolean needsQuotes(String cell) {
        return cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0;
    }

    private String cell(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return WireValues.decimal(number);
        }
        if (value instanceof Instant time) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
        }
        String text = value == null ? "" : value.toString();
        // Most cells start with a letter or a digit, and need no pattern.
        return !text.isEmpty()
                        && !Character.isLetterOrDigit(text.charAt(0))
                        && LIKE_A_FORMULA.matcher(text).lookingAt()
                        && !NEGATIVE_NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }
}
