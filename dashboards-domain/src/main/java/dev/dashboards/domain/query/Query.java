package dev.dashboards.domain.query;

import dev.dashboards.domain.api.Beta;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table or statement that widgets may read, and the rules for who sees which of its rows.
 *
 * <pre>{@code
 * Query.builder("Billing.Invoices")
 *         .source("billing")
 *         .table("invoices")
 *         .tenantColumn("account_id")
 *         .column(Column.of("Amount", "amount", ColumnType.NUMBER).withCurrency("EUR"))
 *         .build();
 * }</pre>
 */
public final class Query {

    private final String name;
    private final String source;
    private final @Nullable String table;
    private final @Nullable String sql;
    private final @Nullable String tenantColumn;
    private final @Nullable String timeColumn;
    private final @Nullable String idColumn;
    private final @Nullable String requiredPermission;
    private final List<Column> columns;
    private final List<String> detailColumns;
    private final Map<String, String> rowFilters;
    private final @Nullable CopySettings copy;

    Query(QueryBuilder builder) {
        name = builder.name;
        source = builder.source;
        table = builder.table;
        sql = builder.sql;
        tenantColumn = builder.tenantColumn;
        timeColumn = builder.timeColumn;
        idColumn = builder.idColumn;
        requiredPermission = builder.requiredPermission;
        columns = List.copyOf(builder.columns);
        detailColumns = builder.detailColumns;
        copy = builder.copy;
        rowFilters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.rowFilters));
    }

    /** Starts a query with the name by which widgets and metrics refer to it. */
    public static QueryBuilder builder(String name) {
        return new QueryBuilder(name);
    }

    /** The name by which widgets and metrics refer to it. */
    public String name() {
        return name;
    }

    /** The name of its data source. */
    public String source() {
        return source;
    }

    /** Present unless {@link #sql()} is. */
    public Optional<String> table() {
        return Optional.ofNullable(table);
    }

    /** Present unless {@link #table()} is. */
    public Optional<String> sql() {
        return Optional.ofNullable(sql);
    }

    /** Empty only if the host said that all tenants share the rows. */
    public Optional<String> tenantColumn() {
        return Optional.ofNullable(tenantColumn);
    }

    /** The column that a period narrows. Without one, the query ignores the period. */
    public Optional<Column> timeColumn() {
        return Optional.ofNullable(timeColumn).flatMap(this::column);
    }

    /** The column that identifies a row, and breaks ties in an order. */
    public Optional<Column> idColumn() {
        return Optional.ofNullable(idColumn).flatMap(this::column);
    }

    /** The permission that a caller needs, whatever a widget says. */
    public Optional<String> requiredPermission() {
        return Optional.ofNullable(requiredPermission);
    }

    /** In the order of their declaration; at least one. */
    public List<Column> columns() {
        return columns;
    }

    /**
     * The columns that show the rows behind a figure. If there are none, as by default, those rows cannot be asked for.
     */
    public List<Column> detailColumns() {
        return detailColumns.stream()
                .flatMap(detail -> column(detail).stream())
                .distinct()
                .toList();
    }

    /** Finds a column, ignoring case. */
    public Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(columnName))
                .findFirst();
    }

    /** From a column's name to the attribute of the caller that it must equal. */
    public Map<String, String> rowFilters() {
        return rowFilters;
    }

    /** Empty, as by default, if the query is answered by its source. */
    @Beta
    public Optional<CopySettings> copy() {
        return Optional.ofNullable(copy);
    }

    @Override
    public String toString() {
        return name;
    }
}
