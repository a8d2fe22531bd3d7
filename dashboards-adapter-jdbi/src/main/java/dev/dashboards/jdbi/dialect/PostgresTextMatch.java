package dev.dashboards.jdbi.dialect;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Tests a column that is read as text in its own type, since no index serves its cast. A text that the type cannot hold matches
 * no row, and so is left out before it could fail the statement.
 */
record PostgresTextMatch(SqlColumn column, Sql table, SqlSession session) {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");
    private static final Pattern NUMERIC = Pattern.compile("-?\\d{1,131072}(\\.\\d{1,16383})?|NaN|-?Infinity");
    private static final Pattern UUID_TEXT = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /** Casting these loses no index, or we know no test in their own type. */
    private static final Set<String> LEFT_AS_TEXT =
            Set.of("text", "varchar", "name", "bool", "date", "timestamp", "timestamptz");

    /** A {@code coalesce} with null has the base type of a domain. */
    private static final String OF_COLUMN =
            " from pg_type t where t.oid = pg_typeof(coalesce((select {0} from {1} where false), null))"
                    + " and has_schema_privilege(t.typnamespace, 'usage')";

    /** Empty if the column's text must be tested instead. */
    Optional<Sql> isAnyOf(List<String> texts, boolean isInteger) {
        if (isInteger) {
            return Optional.of(equalsAny("int8", "=", only(texts, PostgresTextMatch::isLong)));
        }
        String type = column.typeName();
        return switch (type) {
            case "uuid" -> Optional.of(equalsAny(type, "=", only(texts, UUID_TEXT.asMatchPredicate())));
            case "numeric" -> Optional.of(exactly(type, "=", only(texts, NUMERIC.asMatchPredicate())));
            case "bpchar" -> Optional.of(exactly(type, "=", texts));
            default -> LEFT_AS_TEXT.contains(type) ? Optional.empty() : inUsersType(texts);
        };
    }

    /** For an enum or a {@code citext}, whose schema need not be on the search path. */
    private Optional<Sql> inUsersType(List<String> texts) {
        List<String> found = session.lookUp(Sql.of(
                "select unnest(array[t.oid::regtype::text, t.typtype::text, t.typnamespace::regnamespace::text]"
                        + " || array(select enumlabel::text from pg_enum where enumtypid = t.oid))" + OF_COLUMN
                        + " and (t.typtype = 'e' or (t.typtype = 'b' and t.typname = 'citext'))",
                column.sql(),
                table));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String type = found.get(0);
        return Optional.of(
                found.get(1).equals("e")
                        ? equalsAny(type, "=", only(texts, Set.copyOf(found.subList(3, found.size()))::contains))
                        : exactly(type, "operator(" + found.get(2) + ".=)", texts));
    }

    /**
     * For a type that takes "A" for "a", "a " for "a", or 1.0 for 1. The second test is one that the planner expects nearly all rows
     * to pass, or it would count the same condition twice.
     */
    private Sql exactly(String type, String equals, List<String> texts) {
        return texts.isEmpty()
                ? Sql.of("false")
                : Sql.of(
                        "({0} and array_position({1}, {2}::text collate \"C\") is not null)",
                        equalsAny(type, equals, texts), Sql.parameter(texts), column.sql());
    }

    /** One value is compared by itself, which lets an index serve an order by its next column. */
    private Sql equalsAny(String type, String equals, List<String> texts) {
        // Integers of any width compare as they are. For the other types, the cast only takes off a domain.
        Sql tested = type.equals("int8") ? column.sql() : Sql.of("{0}::{1}", column.sql(), Sql.raw(type));
        return switch (texts.size()) {
            case 0 -> Sql.of("false");
            case 1 ->
                Sql.of(
                        "{0} {1} {2}::{3}",
                        tested,
                        Sql.raw(equals),
                        Sql.parameter(new PostgresValues.Untyped(texts.get(0))),
                        Sql.raw(type));
            default ->
                Sql.of(
                        "{0} {1} any({2}::{3}[])",
                        tested, Sql.raw(equals), Sql.parameter(PostgresValues.Untyped.arrayOf(texts)), Sql.raw(type));
        };
    }

    private static List<String> only(List<String> texts, Predicate<String> fits) {
        return texts.stream().filter(fits).toList();
    }

    private static boolean isLong(String text) {
        return INTEGER.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE;
    }
}
