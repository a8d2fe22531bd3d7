package dev.dashboards.domain.query;

import dev.dashboards.domain.fault.Faults;
import org.jspecify.annotations.Nullable;

/**
 * A named value that a query offers.
 *
 * @param sql an expression over the query's table; it is trusted, and never shown to a caller. If it is the
 *     name itself, it means the table's column of that name
 * @param currency an ISO 4217 code if the column holds money
 * @param filterable whether a request may filter on it
 */
public record Column(
        String name, String sql, ColumnType type, @Nullable String currency, boolean filterable) {

    public Column {
        var faults = new Faults();
        faults.requireText("name", name, 200);
        faults.require(
                !name.contains(".") && !name.contains(",") && !name.startsWith("-"),
                "name",
                "must not contain '.' or ',' or start with '-', which filters and sorts give a meaning");
        faults.require(!sql.isBlank(), "sql", "must not be empty");
        if (currency != null) {
            faults.require(currency.matches("[A-Z]{3}"), "currency", "must be an ISO 4217 code, such as EUR");
            faults.require(type == ColumnType.NUMBER, "currency", "needs a column of type number");
        }
        faults.throwIfAny();
    }

    /** A filterable column that holds no money. */
    public static Column of(String name, String sql, ColumnType type) {
        return new Column(name, sql, type, null, true);
    }

    /** The table's column of that name, whatever it is called: {@code Order} and {@code createdAt} need no quotes. */
    public static Column of(String name, ColumnType type) {
        return of(name, name, type);
    }

    public Column withCurrency(String code) {
        return new Column(name, sql, type, code, filterable);
    }

    /** Requests' filters on it are ignored. */
    public Column unfilterable() {
        return new Column(name, sql, type, currency, false);
    }

    public Field field() {
        return new Field(name, type, currency);
    }
}
