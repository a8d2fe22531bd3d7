package dev.dashboards.http.internal.rendering;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.SheetColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Excel's number formats for the columns of an export. Empty is its general format. */
final class ExcelFormats {
    static final String DATE = "yyyy-mm-dd";
    static final String TIMESTAMP = "yyyy-mm-dd hh:mm:ss";

    private ExcelFormats() {}

    static Optional<String> of(SheetColumn column) {
        return switch (column.type()) {
            case DATE -> Optional.of(DATE);
            case TIMESTAMP -> Optional.of(TIMESTAMP);
            case NUMBER ->
                Optional.of(literal(column.format().prefix())
                                + digitsOf(column)
                                + literal(column.format().suffix()))
                        .filter(format -> !format.equals("General"));
            default -> Optional.empty();
        };
    }

    static Optional<String> ofValue(Object value) {
        return value instanceof LocalDate
                ? Optional.of(DATE)
                : value instanceof Instant ? Optional.of(TIMESTAMP) : Optional.empty();
    }

    /** Optional digits keep a small amount or share from showing as zero. */
    private static String digitsOf(SheetColumn column) {
        Integer decimals = column.format().decimals();
        String fraction = decimals == null ? null : decimals == 0 ? "" : "." + "0".repeat(decimals);
        ValueKind kind = column.valueKind();
        if (kind == ValueKind.PERCENTAGE) {
            return "0" + requireNonNullElse(fraction, ".0#") + "%";
        }
        if (column.currency() != null && (kind == null || kind == ValueKind.CURRENCY)) {
            return "#,##0" + requireNonNullElse(fraction, ".00##") + literal(" " + column.currency());
        }
        return fraction != null || kind == ValueKind.COUNT ? "#,##0" + requireNonNullElse(fraction, "") : "General";
    }

    private static String literal(@Nullable String text) {
        return text == null || text.isEmpty() ? "" : '"' + text.replace("\"", "\"\\\"\"") + '"';
    }
}
