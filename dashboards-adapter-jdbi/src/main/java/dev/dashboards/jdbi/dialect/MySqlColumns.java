package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Turns the columns of MySQL and MariaDB into the types that they are declared as. */
final class MySqlColumns {
    /** The most decimals that MySQL has. */
    static final int SCALE = 30;

    static final Set<String> INTEGERS = Set.of("tinyint", "smallint", "mediumint", "integer", "int", "bigint");

    private static final Set<String> TEXTS =
            Set.of("char", "varchar", "tinytext", "text", "mediumtext", "longtext", "binary", "varbinary");
    private static final Set<String> TIMES = Set.of("date", "datetime", "timestamp");
    private static final int UUID_BYTES = 16;

    private MySqlColumns() {}

    /** The driver calls a {@code tinyint(1)} a boolean, although it holds any small number. */
    static String typeName(ResultSetMetaData columns, int index) throws SQLException {
        String name = columns.getColumnTypeName(index).toLowerCase(Locale.ROOT).replace(" unsigned", "");
        if (name.equals("binary") && columns.getPrecision(index) == UUID_BYTES) {
            return "uuid";
        }
        return name.equals("boolean") ? "tinyint" : name;
    }

    static Sql comparable(SqlColumn column, ColumnType type) {
        Sql sql = column.sql();
        String typeName = column.typeName();
        return switch (type) {
            case TEXT -> text(sql, typeName);
            case NUMBER -> number(sql, typeName);
            case BOOLEAN -> Sql.of("({0} <> 0)", sql);
            case DATE -> typeName.equals("date") ? sql : Sql.of("cast({0} as date)", sql);
            case TIMESTAMP -> TIMES.contains(typeName) ? sql : Sql.of("cast({0} as datetime(6))", sql);
            case UUID -> typeName.equals("uuid") ? sql : Sql.of("unhex(replace({0}, '-', ''))", sql);
            case GEOGRAPHY -> throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        };
    }

    /** MariaDB's own UUIDs sort by their last part first, so a UUID becomes its bytes. */
    static Sql value(SqlColumn column, ColumnType type) {
        Sql value = comparable(column, type);
        return switch (type) {
            case TEXT -> exact(value);
            case DATE -> Sql.of("(case when {0} then {1} end)", isValidDate(value), value);
            case TIMESTAMP -> Sql.of("(case when {0} then cast({1} as datetime(6)) end)", isValidDate(value), value);
            case UUID -> Sql.of("unhex(hex({0}))", value);
            case NUMBER, BOOLEAN, GEOGRAPHY -> value;
        };
    }

    /**
     * Compares and sorts by code point, and counts trailing spaces, which {@code utf8mb4_bin} does not. Each server
     * runs only the comment that has its own name for that collation.
     */
    static Sql exact(Sql text) {
        return Sql.of(
                "(convert({0} using utf8mb4) collate /*M! utf8mb4_nopad_bin */ /*!80017 utf8mb4_0900_bin */)", text);
    }

    /** A column can hold a zero for the year, the month or the day, and even the 30th of February. */
    static Sql isValidDate(Sql time) {
        return Sql.of("(year({0}) > 0 and dayofmonth({0}) between 1 and dayofmonth(last_day({0})))", time);
    }

    static Sql decimal(Sql number) {
        return Sql.of("cast({0} as decimal(65, " + SCALE + "))", number);
    }

    private static Sql text(Sql sql, String typeName) {
        return switch (typeName) {
            case "uuid" ->
                Sql.of(
                        "lower(insert(insert(insert(insert(hex({0}), 21, 0, '-'), 17, 0, '-'), 13, 0, '-'), 9, 0, '-'))",
                        sql);
            case "bit" -> Sql.of("cast({0} + 0 as char)", sql);
            default -> TEXTS.contains(typeName) ? sql : Sql.of("cast({0} as char)", sql);
        };
    }

    private static Sql number(Sql sql, String typeName) {
        return switch (typeName) {
            case "decimal" -> sql;
            case "bit", "year" -> Sql.of("cast({0} as unsigned)", sql);
            case "float" -> fromFloat(sql, shortestText(sql));
            case "double" -> fromFloat(sql, Sql.of("cast({0} as char)", sql));
            default -> INTEGERS.contains(typeName) ? sql : decimal(sql);
        };
    }

    /** A cast would silently turn a number that does not fit into the largest that does, so that one overflows. */
    private static Sql fromFloat(Sql number, Sql text) {
        return decimal(Sql.of("if(abs({0}) < 1e35, {1}, {0} * 1e308)", number, text));
    }

    /** The server prints six digits of a float, and it takes up to nine to tell one from the next. */
    private static Sql shortestText(Sql number) {
        Sql exact = Sql.of("cast({0} as double)", number);
        Sql printed = Sql.of("cast(cast({0} as char) as double)", number);
        IntFunction<Sql> rounded = digits -> Sql.of("round({0}, " + (digits - 1) + " - floor(log10(abs({0}))))", exact);
        List<Sql> choices = Stream.of(printed, rounded.apply(7), rounded.apply(8))
                .map(candidate -> Sql.of("when {0} then {1}", isSameFloat(candidate, exact), candidate))
                .toList();
        return Sql.of("case when {0} = 0 then 0 {1} else {2} end", exact, Sql.join(" ", choices), rounded.apply(9));
    }

    /** Whether two doubles are less than half a float's step apart. In MySQL 8.0, a cast to float does not round. */
    private static Sql isSameFloat(Sql one, Sql other) {
        return Sql.of("abs({0} - {1}) < pow(2, floor(log2(least(abs({0}), abs({1})))) - 24)", one, other);
    }
}
