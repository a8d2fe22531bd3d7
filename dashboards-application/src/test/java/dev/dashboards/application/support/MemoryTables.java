package dev.dashboards.application.support;

import dev.dashboards.application.internal.memory.MemorySource;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A source whose tables are lists. A row holds a value for each column of the queries on its table, in order. */
public final class MemoryTables implements QuerySource {

    private record TenantRow(String tenant, Row values) {}

    private final Map<String, List<TenantRow>> tables = new ConcurrentHashMap<>();

    public MemoryTables create(String table) {
        tables.put(table, new CopyOnWriteArrayList<>());
        return this;
    }

    public void insert(String table, String tenant, Object... values) {
        tables.get(table).add(new TenantRow(tenant, new Row(List.of(values))));
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return rowsIn(scope).groups(scope, request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return rowsIn(scope).rows(scope, request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        rowsIn(scope).forEachRow(scope, request, timeout, action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return false;
    }

    private QuerySource rowsIn(Scope scope) {
        String name = scope.query().table().orElseThrow();
        List<TenantRow> table = tables.get(name);
        if (table == null) {
            throw new IllegalStateException("The table " + name + " does not exist.");
        }
        return new MemorySource(table.stream()
                .filter(row -> scope.tenant() == null || scope.tenant().equals(row.tenant()))
                .map(TenantRow::values)
                .toList());
    }
}
