package dev.dashboards.app.init;

import java.util.List;
import java.util.regex.Pattern;

/** Columns that name at most one row of another table. The schema declares it, or it is inferred. */
record ForeignKey(
        Table from, List<Table.Column> columns, Table target, List<Table.Column> targetColumns, boolean isInferred) {
    private static final Pattern SUFFIX = Pattern.compile("^(id|fk) | ?(\\b(uuid|key|code|no|number|ref|fk)|id)$");

    /** The column that says which row. The others of a composite key only narrow it, as a tenant does. */
    Table.Column column() {
        return columns.stream()
                .filter(column -> stemOf(column).endsWith(target.noun()))
                .findFirst()
                .orElse(columns.get(columns.size() - 1));
    }

    /** What the target is to the row: "billing address" for {@code billing_address_id}. */
    String role() {
        return stemOf(column()).isEmpty() ? target.noun() : stemOf(column());
    }

    /** A column's words without the one that marks it as a key. */
    static String stemOf(Table.Column column) {
        return SUFFIX.matcher(column.words()).replaceFirst("");
    }

    @Override
    public String toString() {
        return from.sql() + "." + column().sql() + " refers to " + target.sql();
    }
}
