package dev.dashboards.domain.query;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Query}. All SQL given here is trusted and goes into statements as it is written. */
public final class QueryBuilder {

    final String name;
    final List<Column> columns = new ArrayList<>();
    final Map<String, String> rowFilters = new LinkedHashMap<>();
    List<String> detailColumns = List.of();
    String source = "";

    @Nullable
    String table;

    @Nullable
    String sql;

    @Nullable
    String tenantColumn;

    @Nullable
    String timeColumn;

    @Nullable
    String idColumn;

    @Nullable
    String requiredPermission;

    @Nullable
    CopySettings copy;

    private boolean sharedAcrossTenants;

    QueryBuilder(String name) {
        this.name = name;
    }

    /** The name under which the query's data source is registered. */
    public QueryBuilder source(String sourceName) {
        source = sourceName;
        return this;
    }

    /** A table or view, optionally after its schema and a dot. It needs no quotes, whatever it is called. */
    public QueryBuilder table(String tableName) {
        table = tableName;
        return this;
    }

    /** A select statement to read instead of a table. */
    public QueryBuilder sql(String select) {
        sql = select;
        return this;
    }

    /** The column of the table (not a declared column) that must equal the caller's tenant. */
    public QueryBuilder tenantColumn(String tableColumn) {
        tenantColumn = tableColumn;
        return this;
    }

    /** States that every tenant may see every row. */
    public QueryBuilder sharedAcrossTenants() {
        sharedAcrossTenants = true;
        return this;
    }

    /** The declared date or timestamp column that a period narrows. */
    public QueryBuilder timeColumn(String columnName) {
        timeColumn = columnName;
        return this;
    }

    /** The declared column that identifies a row: a map point's id, and the last sort key of a table. */
    public QueryBuilder idColumn(String columnName) {
        idColumn = columnName;
        return this;
    }

    /** A permission that a caller needs whatever a widget says. */
    public QueryBuilder requiredPermission(String permission) {
        requiredPermission = permission;
        return this;
    }

    /** Shows a caller only the rows whose column equals their attribute, and nothing if they lack it. */
    public QueryBuilder rowFilter(String columnName, String attribute) {
        rowFilters.put(columnName, attribute);
        return this;
    }

    /** Lets a viewer of a figure see the rows behind it, with these declared columns and no others. */
    public QueryBuilder detailColumns(List<String> columnNames) {
        detailColumns = List.copyOf(columnNames);
        return this;
    }

    /** Answers the query from a columnar copy. The library's builder must then be told where to keep copies. */
    @Beta
    public QueryBuilder copy(CopySettings settings) {
        copy = settings;
        return this;
    }

    /** Declares a column. Widgets can read no others. */
    public QueryBuilder column(Column column) {
        columns.add(column);
        return this;
    }

    /**
     * Builds the query.
     *
     * @throws InvalidInputException with everything that is missing or contradictory
     */
    public Query build() {
        var query = new Query(this);
        var faults = new Faults();
        faults.requireText("name", name, 200);
        faults.require(!source.isBlank(), "source", "is required");
        faults.require(table != null || sql != null, "table", "is required, unless there is sql");
        faults.require(table == null || sql == null, "sql", "cannot stand beside table");
        faults.require(table == null || !table.isBlank(), "table", "must not be empty");
        faults.require(sql == null || !sql.isBlank(), "sql", "must not be empty");
        checkAccess(query, faults);
        checkColumns(query, faults);
        faults.require(
                copy == null || copy.updatedColumn() == null || idColumn != null,
                "copy.updatedColumn",
                "needs an idColumn, by which changed rows are found in the copy");
        faults.throwIfAny();
        return query;
    }

    private void checkAccess(Query query, Faults faults) {
        if (tenantColumn == null) {
            faults.require(sharedAcrossTenants, "tenantColumn", "is required, unless sharedAcrossTenants is true");
        } else {
            faults.require(!tenantColumn.isBlank(), "tenantColumn", "must not be empty");
            faults.require(!sharedAcrossTenants, "sharedAcrossTenants", "cannot stand beside tenantColumn");
        }
        faults.require(
                requiredPermission == null || !requiredPermission.isBlank(), "requiredPermission", "must not be empty");
        rowFilters.forEach((column, attribute) -> {
            checkDeclared(query, "rowFilters." + column, column, faults);
            faults.require(!attribute.isBlank(), "rowFilters." + column, "must name an attribute");
        });
    }

    private void checkColumns(Query query, Faults faults) {
        faults.require(!columns.isEmpty(), "columns", "must declare at least one column");
        var names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Column column : columns) {
            faults.require(
                    names.add(column.name()), "columns." + column.name(), "is declared twice; names ignore case");
        }
        detailColumns.forEach(column -> checkDeclared(query, "detailColumns", column, faults));
        query.detailColumns()
                .forEach(column -> faults.require(
                        column.type() != ColumnType.GEOGRAPHY,
                        "detailColumns",
                        "'" + column.name() + "' is a geography, which a table cannot show"));
        checkDeclared(query, "idColumn", idColumn, faults);
        checkDeclared(query, "timeColumn", timeColumn, faults);
        query.timeColumn()
                .ifPresent(column ->
                        faults.require(column.type().isTemporal(), "timeColumn", "must be a date or timestamp column"));
    }

    private static void checkDeclared(Query query, String member, @Nullable String column, Faults faults) {
        faults.require(
                column == null || query.column(column).isPresent(),
                member,
                "'" + column + "' is not a declared column");
    }
}
