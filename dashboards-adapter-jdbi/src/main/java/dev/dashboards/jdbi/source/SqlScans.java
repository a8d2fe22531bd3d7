package dev.dashboards.jdbi.source;

import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Rows;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.Figures;
import dev.dashboards.domain.internal.data.Part;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.ScanCost;
import dev.dashboards.domain.internal.data.Scans;
import dev.dashboards.domain.internal.data.Tally;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a source's statements in its dialect, until they are cancelled. */
record SqlScans(Sessions sessions, Cancellation cancellation) implements Scans {

    @Override
    public boolean supportsGeography(Duration timeout) {
        return sessions.dialect().supportsGeography(lookUp -> sessions.run(timeout, cancellation, lookUp));
    }

    @Override
    public int maxStatements() {
        return sessions.maxConnections();
    }

    @Override
    public Groups groups(Scope scope, GroupsRequest request, Duration timeout) {
        List<Tally.Cell> cells = run(scope, timeout, statements -> {
            var grouping = GroupStatements.of(statements, request);
            return cells(grouping, grouping.groups(request));
        });
        Measure measure = request.measure();
        List<Groups.Group> groups = cells.stream()
                .map(cell -> new Groups.Group(cell.keys(), Part.figureOf(measure, cell.values())))
                .toList();
        if (request.overflow() != GroupsRequest.Overflow.AGGREGATE) {
            return new Groups(atMost(request.limit(), groups), groups.size() > request.limit());
        }
        int shown = GroupStatements.shownBy(request);
        boolean hasRest = groups.size() > shown;
        return new Groups(
                atMost(shown, groups),
                hasRest && shown != request.top(),
                new Groups.Remainder(
                        Part.figureOver(
                                measure, cells.stream().map(Tally.Cell::values).toList()),
                        hasRest ? groups.get(shown).value() : null));
    }

    @Override
    public Tally tally(Scan scan, Duration timeout) {
        return run(scan.scope(), timeout, statements -> {
            var grouping = new GroupStatements(statements, scan.keys(), scan.parts());
            return new Tally(scan, cells(grouping, grouping.tally(scan)));
        });
    }

    @Override
    public Rows rows(Scope scope, RowsRequest request, Duration timeout) {
        return run(scope, timeout, statements -> {
            var page = new RowStatements(statements, request);
            List<Row> rows = new ArrayList<>();
            statements.expressions().session.forEach(page.page(), reading(page, page.assumedNeverNull(), rows::add));
            return new Rows(atMost(request.limit(), rows), rows.size() > request.limit());
        });
    }

    @Override
    public void forEachRow(Scope scope, RowsRequest request, Duration timeout, Consumer<Row> action) {
        sessions.run(timeout, cancellation, session -> {
            var rows = new RowStatements(statements(scope, session), request);
            session.stream(rows.all(), reading(rows, List.of(), action));
            return true;
        });
    }

    @Override
    public List<Fault> check(Query query, Duration timeout) {
        return new QueryCheck(sessions, query, timeout).faults();
    }

    @Override
    public ScanCost costOf(Scope scope, Duration timeout) {
        return sessions.run(
                timeout,
                cancellation,
                session -> sessions.dialect().costOf(statements(scope, session).fromWhere(List.of()), session));
    }

    @Override
    public OptionalLong countValues(Query query, Field field, Duration timeout) {
        return sessions.run(timeout, cancellation, session -> {
            Expressions expressions = sessions.dialect().expressions(query, ZoneOffset.UTC, session);
            return sessions.dialect().countValues(expressions.declared(field), expressions.from(), session);
        });
    }

    /** The first NaN or infinity in a query costs its statement a second run, and all later ones their guards. */
    private <T> T run(Scope scope, Duration timeout, Function<Statements, T> work) {
        return sessions.run(timeout, cancellation, session -> {
            try {
                return work.apply(statements(scope, session));
            } catch (NotFiniteException e) {
                sessions.notFinite().add(scope.query());
                return work.apply(statements(scope, session));
            }
        });
    }

    private Statements statements(Scope scope, Session session) {
        return new Statements(
                scope,
                sessions.dialect().expressions(scope.query(), scope.zone(), session),
                !sessions.notFinite().contains(scope.query()));
    }

    private List<Tally.Cell> cells(GroupStatements grouping, Sql sql) {
        List<ColumnType> types = grouping.keys().stream().map(GroupKey::type).toList();
        List<Tally.Cell> cells = new ArrayList<>();
        grouping.statements().expressions().session.forEach(sql, row -> {
            List<@Nullable BigDecimal> values = new ArrayList<>(grouping.parts().size());
            for (int i = 1; i <= grouping.parts().size(); i++) {
                values.add((BigDecimal) sessions.dialect().read(row, types.size() + i, ColumnType.NUMBER));
            }
            cells.add(new Tally.Cell(new Row(read(row, types)), values));
        });
        return cells;
    }

    /** The columns that only order the rows are read too, so that one that is not finite is noticed. */
    private Session.RowAction reading(RowStatements rows, List<Integer> neverNull, Consumer<Row> action) {
        List<ColumnType> types = rows.columns().stream().map(Field::type).toList();
        int shown = rows.request().fields().size();
        return row -> {
            List<@Nullable Object> values = read(row, types);
            for (int index : neverNull) {
                if (values.get(index) == null) {
                    throw new NotFiniteException();
                }
            }
            action.accept(new Row(values.subList(0, shown)));
        };
    }

    private List<@Nullable Object> read(ResultSet row, List<ColumnType> types) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>(types.size());
        for (int i = 0; i < types.size(); i++) {
            Object value = sessions.dialect().read(row, i + 1, types.get(i));
            values.add(value instanceof BigDecimal number ? Figures.plain(number) : value);
        }
        return values;
    }

    private static <T> List<T> atMost(int limit, List<T> found) {
        return found.subList(0, Math.min(limit, found.size()));
    }
}
