package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.jdbi.dialect.Sql;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tries a query's SQL piece by piece, each in a session of its own, so that one fault does not hide the next. */
record QueryCheck(Sessions sessions, Query query, Duration timeout) {
    private static final int SAMPLED_ROWS = 100;

    List<Fault> faults() {
        Optional<Fault> unreadable = attempt(tableKey(), expressions -> read(expressions, Sql.of("1"), 0));
        if (unreadable.isPresent()) {
            return List.of(unreadable.get());
        }
        List<Optional<Fault>> faults = new ArrayList<>();
        query.tenantColumn()
                .ifPresent(column -> faults.add(attempt(
                        "tenantColumn",
                        expressions -> read(expressions, new ExactMatches(expressions).isTenant(column, "0"), 0))));
        query.columns()
                .forEach(column -> faults.add(
                        attempt("columns." + column.name(), expressions -> check(expressions, column.field()))));
        query.copy()
                .map(CopySettings::updatedColumn)
                .ifPresent(column -> faults.add(
                        attempt("copy.updatedColumn", expressions -> BulkReader.updatedColumn(expressions, column))));
        return faults.stream().flatMap(Optional::stream).toList();
    }

    List<Fault> warnings() {
        List<Fault> warnings = new ArrayList<>();
        // What fails here is one of the faults.
        var unused = attempt(
                tableKey(),
                expressions -> expressions
                        .dialect
                        .rowSecurityWarnings(
                                expressions.from(),
                                sessions.settings().origins().keySet(),
                                expressions.session)
                        .forEach(warning -> warnings.add(new Fault(tableKey(), warning))));
        return warnings;
    }

    private String tableKey() {
        return query.table().isPresent() ? "table" : "sql";
    }

    /** Anything can be shown as text, and a date and a timestamp can stand for each other. */
    private void check(Expressions expressions, Field field) {
        Session.Description found = expressions.describe(expressions.declared(field));
        ColumnType suited = found.suitedType();
        if (field.type() != ColumnType.TEXT
                && suited != field.type()
                && !expressions.dialect.alsoSuits(found.type(), field.type())
                && !(field.type().isTemporal() && suited != null && suited.isTemporal())) {
            throw new IllegalStateException("is declared as " + field.type().wireName() + ", but the database has "
                    + found.type() + "; declare it as "
                    + requireNonNullElse(suited, ColumnType.TEXT).wireName() + ", or cast it in its sql");
        }
        // A policy may fail on any value that we could make up for a setting.
        read(expressions, expressions.finiteValue(field), sessions.settings().isEmpty() ? SAMPLED_ROWS : 0);
    }

    private static void read(Expressions expressions, Sql value, int rows) {
        expressions.session.forEach(
                expressions.dialect.page(
                        Sql.of("select {0} from {1}" + (rows == 0 ? " where false" : ""), value, expressions.from()),
                        0,
                        Math.max(1, rows)),
                row -> {});
    }

    private Optional<Fault> attempt(String member, Consumer<Expressions> step) {
        try {
            return sessions.run(timeout, session -> {
                step.accept(new Expressions(query, ZoneOffset.UTC, session));
                return Optional.empty();
            });
        } catch (WidgetException e) {
            return Optional.of(new Fault(member, "is a geography, and the database has no PostGIS"));
        } catch (IllegalStateException | QueryTimeoutException e) {
            Throwable said = e.getCause() instanceof SQLException cause ? cause : e;
            return Optional.of(new Fault(
                    member,
                    String.valueOf(said.getMessage())
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replaceFirst("^(ERROR:|\\(conn=\\d+\\)) ", "")));
        }
    }
}
