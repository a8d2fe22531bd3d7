package dev.dashboards.app.init;

import java.util.Optional;

/** What a table's rows are. Only facts get a dashboard. */
enum TableKind {
    /** Events, or anything else with a time or an amount. */
    FACT,
    /** What other rows refer to by name, such as products and countries. */
    LOOKUP,
    /** Pairs of other tables' rows, such as memberships. */
    LINK;

    static TableKind of(Table table, Schema schema) {
        var roles = new ColumnRoles(table, schema);
        boolean isReferenced = !schema.keysTo(table).isEmpty();
        boolean hasTime = roles.time().isPresent();
        boolean hasAmount = !roles.amount().isEmpty();
        if (isLink(table, schema)) {
            return LINK;
        }
        if (isReferenced) {
            // A ticket has a title and a status, but a customer or a product has a name.
            boolean isNamed =
                    roles.label().stream().anyMatch(column -> !column.words().matches(".*(title|subject)"))
                            || (!roles.label().isEmpty()
                                    && table.first(ColumnRoles.STATUS).isEmpty());
            return hasTime && (!isNamed || (hasAmount && roles.hasOwnEventTime())) ? FACT : LOOKUP;
        }
        return hasTime
                        || hasAmount
                        || schema.keysOf(table).isEmpty()
                        || (roles.label().isEmpty()
                                && roles.measures().findAny().isPresent())
                ? FACT
                : LOOKUP;
    }

    static boolean isLink(Table table, Schema schema) {
        return schema.keysOf(table).size() >= 2
                && table.columns().stream()
                        .allMatch(
                                column -> schema.keyThrough(table, column).isPresent()
                                        || table.id().equals(Optional.of(column))
                                        || column.words()
                                                .matches(
                                                        "id|role|status|position|(is )?(active|admin|primary|default)|(created|inserted|updated|deleted|revoked|joined) (at|on)|last update"));
    }
}
