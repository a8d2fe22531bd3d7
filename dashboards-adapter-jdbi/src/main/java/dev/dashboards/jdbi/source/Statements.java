package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.Field;
import dev.dashboards.jdbi.dialect.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the statements of one scope share.
 *
 * @param expectsFinite whether to spare each row the tests for NaN and infinity, which cost up to a quarter of a scan.
 *     A statement is then written so that any such value that bears on its answer shows in its result.
 */
record Statements(Scope scope, Expressions expressions, boolean expectsFinite) {
    Statements guarded() {
        return new Statements(scope, expressions, false);
    }

    Sql value(Field field) {
        return expectsFinite ? expressions.value(field) : expressions.finiteValue(field);
    }

    /** The rows of the scope that pass further conditions. */
    Sql fromWhere(List<Condition> conditions) {
        return fromWhere(conditions, List.of(), List.of());
    }

    /** Of those, the rows that pass all of any one set, and some tests in SQL. */
    Sql fromWhere(List<Condition> conditions, List<Set<Condition>> anyOf, List<Sql> further) {
        var predicates = new Predicates(expressions);
        List<Sql> tests = new ArrayList<>();
        scope.query()
                .tenantColumn()
                .ifPresent(column ->
                        tests.add(new ExactMatches(expressions).isTenant(column, requireNonNull(scope.tenant()))));
        tests.addAll(predicates.of(
                Stream.concat(scope.conditions().stream(), conditions.stream()).toList()));
        if (!anyOf.isEmpty() && !anyOf.contains(Set.<Condition>of())) {
            tests.add(Sql.of(
                    "({0})",
                    Sql.join(" or ", anyOf.stream().map(predicates::allOf).toList())));
        }
        tests.addAll(further);
        return tests.isEmpty()
                ? Sql.of("from {0}", expressions.from())
                : Sql.of("from {0} where {1}", expressions.from(), Sql.join(" and ", tests));
    }
}
