package dev.dashboards.application.internal.check;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.ForwardingQuerySource;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Operator;
import java.util.List;

/** A source whose statements have one more condition, which no row passes. */
final class NoRows extends ForwardingQuerySource {
    NoRows(QuerySource source) {
        super(source);
    }

    @Override
    protected Scope rewrite(Scope scope) {
        return scope.where(List.of(Condition.of(scope.query().columns().get(0).field(), Operator.IN)));
    }
}
