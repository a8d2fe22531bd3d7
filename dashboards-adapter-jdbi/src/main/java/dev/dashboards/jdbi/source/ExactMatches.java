package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.jdbi.dialect.Sql;
import dev.dashboards.jdbi.dialect.SqlColumn;
import dev.dashboards.jdbi.dialect.SqlDialect;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The SQL that tests a column for being exactly a tenant or a text, without losing its index. */
final class ExactMatches {
    private static final Pattern CANONICAL_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,19}");

    private final Expressions expressions;
    private final SqlDialect dialect;
    private final Session session;

    ExactMatches(Expressions expressions) {
        this.expressions = expressions;
        this.dialect = expressions.dialect;
        this.session = expressions.session;
    }

    /** Whether a column that is read as text is exactly one of some texts, in a form that its index can serve. */
    Sql isAnyText(SqlColumn column, List<Object> given) {
        List<Object> texts = storable(given);
        if (texts.isEmpty()) {
            return Sql.of("false");
        }
        return dialect.isAnyTextInOwnType(
                        column, texts.stream().map(Object::toString).toList(), expressions.from(), session)
                .orElseGet(() -> matchingExactly(
                        dialect.comparable(column, ColumnType.TEXT, session),
                        text -> texts.size() == 1
                                ? Sql.of("{0} = {1}", text, dialect.parameter(texts.get(0)))
                                : dialect.isAnyOf(text, texts)));
    }

    /** Leaves out the texts that the database's character set cannot hold. */
    List<Object> storable(List<Object> values) {
        return values.stream()
                .filter(value -> !(value instanceof String text)
                        || text.chars().allMatch(character -> character < 128)
                        || dialect.limitedCharset(session)
                                .map(charset -> charset.newEncoder().canEncode(text))
                                .orElse(true))
                .toList();
    }

    /** Where a column's own idea of equal text may be looser than ours, it only lets its index narrow the rows. */
    private Sql matchingExactly(Sql text, UnaryOperator<Sql> test) {
        Sql exact = dialect.exact(text, session);
        Sql loose = test.apply(text);
        if (exact.equals(text)) {
            return loose;
        }
        return dialect.canCompare(loose, expressions.from(), session)
                ? Sql.of("{0} and {1}", loose, test.apply(exact))
                : test.apply(exact);
    }

    /** Compares in the column's own type, so that its index serves, and never lets "01" pass for tenant 1. */
    Sql isTenant(String column, String tenant) {
        SqlColumn declared = expressions.tableColumn(column);
        String type = declared.typeName();
        Optional<?> value;
        if (dialect.isInteger(type)) {
            value = Optional.of(tenant)
                    .filter(CANONICAL_INTEGER.asMatchPredicate())
                    .map(BigDecimal::new);
        } else if (type.equals("uuid")) {
            value = Uuids.parse(tenant);
        } else {
            return isAnyText(declared, List.of(tenant));
        }
        return value.map(typed -> Sql.of("{0} = {1}", declared.sql(), dialect.parameter(typed)))
                .orElse(Sql.of("false"));
    }
}
