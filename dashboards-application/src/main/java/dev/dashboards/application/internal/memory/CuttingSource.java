package dev.dashboards.application.internal.memory;

import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import java.time.Duration;
import java.util.function.Consumer;

/** A host's own source, which is only asked to cut its groups. Other kinds of overflow are worked out here. */
public record CuttingSource(QuerySource source) implements QuerySource {
    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return request.overflow() == GroupsRequest.Overflow.CUT
                ? source.groups(scope, request, timeout)
                : new OverflowFallback(source, scope, request, timeout).groups();
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return source.rows(scope, request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        source.forEachRow(scope, request, timeout, action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return source.supportsGeography(timeout);
    }
}
