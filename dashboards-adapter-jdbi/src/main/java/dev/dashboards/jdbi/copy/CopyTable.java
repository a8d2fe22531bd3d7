package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.jdbi.internal.copyfile.CopyFile;
import dev.dashboards.jdbi.internal.copyfile.CopyLayout;
import dev.dashboards.jdbi.internal.copyfile.CopyState;
import dev.dashboards.jdbi.internal.rollup.RollupChoice;
import dev.dashboards.jdbi.internal.rollup.RollupShape;
import dev.dashboards.jdbi.internal.rollup.RollupSql;
import dev.dashboards.jdbi.internal.rollup.StoredAggregate;
import dev.dashboards.jdbi.source.SqlSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A copy's rows or one of its rollups, as a query on a source of its own, so that it is read by the same SQL as any other. */
record CopyTable(Query query, QuerySource source) {
    static CopyTable ofRows(CopyLayout layout, CopyFile file, CopyState state) {
        QueryBuilder query = queryOf(layout, "from " + file.rowsTable(), layout.columns());
        layout.query().idColumn().ifPresent(id -> query.idColumn(id.name()));
        return of(query, file, new CopyDialect(state.years(), call -> call));
    }

    static CopyTable ofRollup(CopyLayout layout, CopyFile file, CopyState state, RollupChoice choice) {
        RollupShape shape = choice.rollup().shape();
        String rows = new RollupSql(shape, state.years())
                .read(file.tableOf(choice.rollup()), file.rowsTable(), choice.splitSlots());
        QueryBuilder query = queryOf(layout, rows, shape.groupedColumns());
        Map<StoredAggregate, Field> fields = new HashMap<>();
        for (StoredAggregate aggregate : shape.aggregates()) {
            ColumnType type = aggregate.function().mergedBy().orElseThrow() == AggregateFunction.SUM
                    ? ColumnType.NUMBER
                    : state.types()
                            .get(layout.columns().indexOf(aggregate.column()))
                            .type();
            // The fingerprint is a hash of the declared names, so none of those can end in it.
            Column column = Column.of(aggregate.name() + layout.fingerprint(), aggregate.name(), type);
            query.column(column);
            fields.put(aggregate, column.field());
        }
        return of(
                query,
                file,
                new CopyDialect(
                        state.years(),
                        call -> call.function()
                                .mergedBy()
                                .map(merge -> AggregateCall.of(merge, fields.get(storedFor(call, layout)))
                                        .where(call.conditions()))
                                .orElse(call)));
    }

    /** About one in a hundred of its rows. */
    CopyTable sampled() {
        QueryBuilder sample = Query.builder(query.name())
                .source(query.source())
                .sql(query.sql().orElseThrow() + " using sample 1 percent (system, 1)");
        query.tenantColumn().ifPresentOrElse(sample::tenantColumn, sample::sharedAcrossTenants);
        query.columns().forEach(sample::column);
        return new CopyTable(sample.build(), source);
    }

    /** The same tenant, conditions and zone on this table. */
    Scope scopeFor(Scope asked) {
        return new Scope(query, asked.tenant(), asked.conditions(), asked.zone());
    }

    private static StoredAggregate storedFor(AggregateCall call, CopyLayout layout) {
        Field field = call.field();
        return field == null ? StoredAggregate.COUNT : new StoredAggregate(call.function(), layout.columnOf(field));
    }

    private static QueryBuilder queryOf(CopyLayout layout, String sql, List<String> columns) {
        QueryBuilder query = Query.builder(layout.query().name()).source("copy").sql(sql);
        layout.query()
                .tenantColumn()
                .ifPresentOrElse(any -> query.tenantColumn(CopyLayout.TENANT), query::sharedAcrossTenants);
        for (Column column : layout.query().columns()) {
            String stored = layout.columnOf(column.field());
            if (columns.contains(stored)) {
                query.column(Column.of(column.name(), stored, column.type()));
            }
        }
        return query;
    }

    private static CopyTable of(QueryBuilder query, CopyFile file, CopyDialect dialect) {
        return new CopyTable(query.build(), SqlSource.of(file.database(), dialect, 1));
    }
}
