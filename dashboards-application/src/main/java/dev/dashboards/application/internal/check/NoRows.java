package dev.dashboards.application.internal.check;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Operator;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A source whose statements have one more condition, which no row passes. */
record NoRows(QuerySource source) implements QuerySource {
    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        return source.groups(emptied(scope), request, timeout);
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return source.rows(emptied(scope), request, timeout);
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        source.forEachRow(emptied(scope), request, timeout, action);
    }

    @Override
    public boolean supportsGeography(Duration timeout) {
        return source.supportsGeography(timeout);
    }

    private static Scope emptied(Scope scope) {
        Condition never = Condition.of(scope.query().columns().get(0).field(), Operator.IN);
        return new Scope(
                scope.query(),
                scope.tenant(),
                Stream.concat(scope.conditions().stream(), Stream.of(never)).toList(),
                scope.zone());
    }
}
