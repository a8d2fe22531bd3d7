package dev.dashboards.app.init;

import java.util.Locale;

/** Turns stored prices and cents into amounts of money. */
final class Amounts {
    private Amounts() {}

    /** A product of floats has stray digits, and one of integers can overflow. */
    static String exactly(Table.Column factor, Vendor vendor) {
        String type = factor.databaseType().toLowerCase(Locale.ROOT);
        if (type.matches("float.*|real|double.*")) {
            return "cast(" + vendor.asText(factor.sql()) + " as decimal(18, 6))"
                    + (ColumnRoles.isInCents(factor) ? " * 0.01" : "");
        }
        if (ColumnRoles.isInCents(factor)) {
            return factor.sql() + " * 0.01";
        }
        return factor.words().contains("price") && !type.matches("numeric|decimal.*")
                ? "cast(" + factor.sql() + " as decimal(18, 2))"
                : factor.sql();
    }

    static String wordsWithoutCents(Table.Column column) {
        return column.words().contains(" ") ? column.words().replaceFirst("( in)? \\S+$", "") : "amount";
    }
}
