package dev.dashboards.http.internal.rendering;

import dev.dashboards.application.internal.json.WireValues;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.SheetColumn;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a value as Excel's own number, date or boolean, or as text where Excel would change it. Text is never a formula. */
record ExcelCells(ZoneId zone) {
    private static final int MAX_TEXT_LENGTH = 32_767;
    private static final int MAX_DIGITS = 15;
    private static final int MAX_EXPONENT = 307;

    /** Excel counts a 29 February 1900, so programs disagree about the days before it. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final int LAST_YEAR = 9999;

    /** What XML cannot hold, and text that looks like the escape for it. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    /** Returns about how many characters the cell shows. */
    int write(Worksheet sheet, int row, int index, SheetColumn column, Object given) {
        Object value = given instanceof String text ? parsed(text, column.type()) : given;
        if (value instanceof Boolean flag) {
            sheet.value(row, index, flag);
            return "FALSE".length();
        }
        if (value instanceof LocalDate day && fits(day)) {
            sheet.value(row, index, day);
            return ExcelFormats.DATE.length();
        }
        if (value instanceof Instant time && fits(LocalDate.ofInstant(time, zone))) {
            sheet.value(row, index, LocalDateTime.ofInstant(time, zone));
            return ExcelFormats.TIMESTAMP.length();
        }
        BigDecimal number = numberOf(value);
        if (number != null && fits(number)) {
            sheet.value(row, index, number);
            return Math.max(1, number.precision() - number.scale()) + Math.min(4, Math.max(0, number.scale()));
        }
        String text = number != null
                ? WireValues.decimal(number)
                : value instanceof Instant time
                        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone))
                        : value.toString();
        writeText(sheet, row, index, column, text);
        return text.length();
    }

    /** Shared strings would all stay in memory, so it is written inline. */
    static void writeText(Worksheet sheet, int row, int index, SheetColumn column, String text) {
        if (text.length() > MAX_TEXT_LENGTH) {
            throw DashboardsException.ruleViolated("A value of " + column.name() + " is longer than the "
                    + MAX_TEXT_LENGTH + " characters that a cell holds in Excel. Export it as CSV.");
        }
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        if (escaped.strip().length() == escaped.length()) {
            sheet.inlineString(row, index, escaped);
        } else {
            // Only rich text is marked to keep the space around it.
            sheet.inlineString(row, index, RichText.builder().run(escaped).end().build());
        }
    }

    /** Keys come as their labels. One such as "(null)" stays text. */
    private static Object parsed(String text, ColumnType type) {
        try {
            return switch (type) {
                case DATE -> LocalDate.parse(text);
                case TIMESTAMP -> OffsetDateTime.parse(text).toInstant();
                case BOOLEAN -> text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
                default -> text;
            };
        } catch (DateTimeParseException e) {
            return text;
        }
    }

    private static @Nullable BigDecimal numberOf(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        return value instanceof Number other && Double.isFinite(other.doubleValue())
                ? new BigDecimal(other.toString())
                : null;
    }

    private static boolean fits(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && day.getYear() <= LAST_YEAR;
    }

    /** A fraction may lose its sixteenth digit, but a whole number may be an id, and must not. */
    private static boolean fits(BigDecimal number) {
        long wholeDigits = (long) number.precision() - number.scale();
        return Math.abs(wholeDigits) <= MAX_EXPONENT
                && (wholeDigits <= MAX_DIGITS || number.stripTrailingZeros().precision() <= MAX_DIGITS);
    }
}
