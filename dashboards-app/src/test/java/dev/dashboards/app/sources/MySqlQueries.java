package dev.dashboards.app.sources;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;

/** Asks one MySQL source small questions about one query, whose only column is V. */
record MySqlQueries(QuerySource source, Query query) {
    static final Duration TIMEOUT = Duration.ofMinutes(1);

    static QueryBuilder selecting(String sql, ColumnType type) {
        return Query.builder("Q").source("mysql").column(Column.of("V", sql, type));
    }

    Field field() {
        return query.columns().get(0).field();
    }

    Scope scope(String tenant, Condition... conditions) {
        return new Scope(query, tenant, List.of(conditions), ZoneOffset.UTC);
    }

    RowsRequest rows() {
        return new RowsRequest(Slice.of("Q"), List.of(field()), List.of(new Sort(field(), false)), 0, 100);
    }

    /** In ascending order, as text. */
    List<String> values(String tenant, Condition... conditions) {
        return source.rows(scope(tenant, conditions), rows(), TIMEOUT).all().stream()
                .map(row ->
                        row.get(0) instanceof BigDecimal number ? number.toPlainString() : String.valueOf(row.get(0)))
                .toList();
    }

    List<String> valuesWhere(Operator operator, Object... values) {
        return values(null, Condition.of(field(), operator, values));
    }

    BigDecimal sum() {
        return sum(TIMEOUT);
    }

    BigDecimal sum(Duration timeout) {
        return source.groups(
                        scope(null),
                        new GroupsRequest(Slice.of("Q"), List.of(), new Measure(Aggregation.SUM, field()), 0, 1),
                        timeout)
                .total();
    }

    List<Fault> faults() {
        return source.check(query, TIMEOUT);
    }
}
