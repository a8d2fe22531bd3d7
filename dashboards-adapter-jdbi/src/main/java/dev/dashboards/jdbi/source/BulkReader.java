package dev.dashboards.jdbi.source;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.dialect.BulkSelect;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlColumn;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that a copy of a query is made of, in any order. It applies no row filter, and reads all tenants unless
 * it is given one, so nothing that it reads may be shown as it is.
 *
 * <p>A row has the tenant if the query has a tenant column, then each declared column, and last the value of the copy's
 * updated column if it has one. The array is used again for the next row.
 */
@Beta
public final class BulkReader {
    /** A copy of billions of rows takes hours. */
    private static final Duration TIMEOUT = Duration.ofHours(12);

    /** A view may have to be sorted before its first row, but a refresh that has stalled must end. */
    private static final Duration MAX_SILENCE = Duration.ofMinutes(30);

    private final Sessions sessions;
    private final Query query;

    /**
     * Creating it does not connect.
     *
     * @throws IllegalArgumentException if the source has session settings, since its rows then depend on a caller
     */
    public BulkReader(SqlSource source, Query query) {
        this(source, query, MAX_SILENCE);
    }

    BulkReader(SqlSource source, Query query, Duration maxSilence) {
        if (!source.sessionSettings().isEmpty()) {
            throw new IllegalArgumentException(query + " cannot be copied, because its source has session settings.");
        }
        this.sessions = source.sessions().withMaxSilence(maxSilence);
        this.query = query;
    }

    /** The types of a row's values. A tenant is a UUID if its column is one, and otherwise text. */
    public List<ColumnType> types() {
        return run(expressions ->
                valuesOf(expressions).stream().map(BulkSelect.Value::type).toList());
    }

    /** Every row. */
    public void readAll(Consumer<@Nullable Object[]> action) {
        read(expressions -> Sql.raw("true"), action);
    }

    /** The rows of one tenant. The query must have a tenant column. */
    public void readTenant(String tenant, Consumer<@Nullable Object[]> action) {
        read(
                expressions -> new ExactMatches(expressions)
                        .isTenant(query.tenantColumn().orElseThrow(), tenant),
                action);
    }

    /** The rows that were updated at or after a time, or do not say when. The copy must have an updated column. */
    public void readChangedSince(Instant time, Consumer<@Nullable Object[]> action) {
        read(
                expressions -> Sql.of(
                        "({0} or {1} is null)",
                        expressions.dialect.compare(
                                updatedColumn(expressions, updatedName().orElseThrow()),
                                updated(expressions),
                                ">=",
                                time),
                        updated(expressions)),
                action);
    }

    /** The rows with any of some ids. The query must have an id column. */
    public void readIds(List<Object> ids, Consumer<@Nullable Object[]> action) {
        var test = new Condition(query.idColumn().orElseThrow().field(), Operator.IN, ids);
        read(expressions -> new Predicates(expressions).allOf(List.of(test)), action);
    }

    /** Whether more than so many rows were last updated between two times, both included. */
    public boolean hasMoreUpdatesThan(int count, Instant from, Instant to) {
        return run(expressions -> {
            SqlDialect dialect = expressions.dialect;
            Sql rows = Sql.of(
                    "select 1 as one from {0} where {1} between {2} and {3}",
                    expressions.from(), updated(expressions), dialect.parameter(from), dialect.parameter(to));
            return !expressions.session.lookUp(dialect.page(rows, count, 1)).isEmpty();
        });
    }

    /** The column by which a copy finds changed rows. */
    static SqlColumn updatedColumn(Expressions expressions, String name) {
        SqlColumn column = expressions.tableColumn(name);
        if (expressions.describe(column.sql()).suitedType() != ColumnType.TIMESTAMP) {
            throw new IllegalStateException("column \"" + name
                    + "\" must be a timestamp to find changed rows by, but the database has " + column.typeName());
        }
        return column;
    }

    private void read(Function<Expressions, Sql> test, Consumer<@Nullable Object[]> action) {
        run(expressions -> {
            Sql fromWhere = Sql.of("from {0} where {1}", expressions.from(), test.apply(expressions));
            expressions.session.streamInBulk(new BulkSelect(valuesOf(expressions), fromWhere), action);
            return true;
        });
    }

    private List<BulkSelect.Value> valuesOf(Expressions expressions) {
        List<BulkSelect.Value> values = new ArrayList<>();
        BiConsumer<SqlColumn, ColumnType> add = (column, type) -> values.add(
                new BulkSelect.Value(expressions.dialect.value(column, type, expressions.session), type, false));
        query.tenantColumn()
                .map(expressions::tableColumn)
                .ifPresent(tenant ->
                        add.accept(tenant, tenant.typeName().equals("uuid") ? ColumnType.UUID : ColumnType.TEXT));
        for (Column column : query.columns()) {
            values.add(new BulkSelect.Value(
                    expressions.value(column.field()), column.type(), expressions.isInteger(column.field())));
        }
        updatedName().ifPresent(name -> add.accept(updatedColumn(expressions, name), ColumnType.TIMESTAMP));
        return values;
    }

    private Sql updated(Expressions expressions) {
        return expressions.dialect.comparable(
                updatedColumn(expressions, updatedName().orElseThrow()), ColumnType.TIMESTAMP, expressions.session);
    }

    private Optional<String> updatedName() {
        return query.copy().map(CopySettings::updatedColumn);
    }

    private <T> T run(Function<Expressions, T> work) {
        try {
            return sessions.run(TIMEOUT, session -> work.apply(new Expressions(query, ZoneOffset.UTC, session)));
        } catch (QueryTimeoutException e) {
            throw Sessions.isSilence(e) ? new SourceUnavailableException("The data source stopped answering.", e) : e;
        }
    }
}
