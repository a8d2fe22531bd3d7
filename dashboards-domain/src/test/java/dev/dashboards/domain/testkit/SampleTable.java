package dev.dashboards.domain.testkit;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that {@link BaseQuerySourceTest} needs in a source: several tenants, nulls, odd text, and times round the
 * clock changes of Europe, America and Lord Howe Island.
 */
public final class SampleTable {
    /**
     * The columns of the table, with types in standard SQL. The first is the tenant, and the others are those of
     * {@link #COLUMNS}.
     */
    public static final List<String> SQL_COLUMNS = List.of(
            "tenant varchar(9)",
            "id integer",
            "sold_at timestamp(6) with time zone",
            "sold_on date",
            "name varchar(20)",
            "amount decimal(12, 2)",
            "size integer",
            "paid boolean");

    /** The declared columns. */
    public static final List<Column> COLUMNS = List.of(
            Column.of("Id", "id", ColumnType.NUMBER),
            Column.of("At", "sold_at", ColumnType.TIMESTAMP),
            Column.of("Day", "sold_on", ColumnType.DATE),
            Column.of("Name", "name", ColumnType.TEXT),
            Column.of("Amount", "amount", ColumnType.NUMBER),
            Column.of("Size", "size", ColumnType.NUMBER),
            Column.of("Paid", "paid", ColumnType.BOOLEAN));

    /**
     * By tenant, with a value for each of {@link #COLUMNS}. Two tenants differ only in case, one has a single row, and
     * one has none.
     */
    public static final Map<String, List<Row>> ROWS = Collections.unmodifiableMap(new TreeMap<>(
            Map.of("a", rows(1, 300), "A", rows(2, 120), "c", rows(3, 12), "d", rows(4, 1), "e", List.of())));

    private SampleTable() {}

    /** A query on a table of these rows. */
    public static QueryBuilder query(String name, String source, String table) {
        QueryBuilder query = Query.builder(name)
                .source(source)
                .table(table)
                .tenantColumn("tenant")
                .timeColumn("At")
                .idColumn("Id");
        COLUMNS.forEach(query::column);
        return query;
    }

    /** Standard SQL that creates a table of these rows, and fills it. */
    public static List<String> statements(String table) {
        return statements(table, SQL_COLUMNS, rowsWithTenants());
    }

    /** All tenants' rows, with a value for each of {@link #SQL_COLUMNS}. */
    public static List<Row> rowsWithTenants() {
        return ROWS.entrySet().stream()
                .flatMap(tenant -> tenant.getValue().stream()
                        .map(row -> new Row(Stream.concat(Stream.of(tenant.getKey()), row.values().stream())
                                .toList())))
                .toList();
    }

    /**
     * Standard SQL that creates any table, and fills it.
     *
     * @param columns each as its name and type
     */
    public static List<String> statements(String table, List<String> columns, List<Row> rows) {
        return List.of(
                "create table " + table + " (" + String.join(", ", columns) + ")",
                "insert into " + table + " values "
                        + rows.stream()
                                .map(row -> IntStream.range(0, columns.size())
                                        .mapToObj(i -> "cast(" + literal(row.get(i)) + " as "
                                                + columns.get(i).split(" ", 2)[1] + ")")
                                        .collect(joining(", ", "(", ")")))
                                .collect(joining(", ")));
    }

    /** The field of that name. */
    public static Field field(String name) {
        return COLUMNS.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow()
                .field();
    }

    /** A row's value of a field. */
    public static Object valueOf(Row row, Field field) {
        return row.get(COLUMNS.stream().map(Column::name).toList().indexOf(field.name()));
    }

    private static String literal(Object value) {
        String text = value instanceof Instant time
                ? time.toString().replace('T', ' ').replace("Z", " UTC")
                : String.valueOf(value);
        return value == null ? "null" : "'" + text.replace("'", "''") + "'";
    }

    private static List<Row> rows(long seed, int count) {
        var random = new Random(seed);
        List<String> names = Arrays.asList("ärger", "Ärger", "Zebra", "apple", "a_b", "😀", "Ｚ", "", "it's", null);
        List<Instant> changes = Stream.of(
                        "2025-04-02T12:00:00Z",
                        "2025-12-31T23:00:00Z",
                        "2026-03-29T01:00:00Z",
                        "2026-04-04T15:00:00Z",
                        "2026-10-25T01:00:00Z",
                        "2026-11-01T06:00:00Z")
                .map(Instant::parse)
                .toList();
        UnaryOperator<Object> orNull = value -> random.nextInt(8) == 0 ? null : value;
        return IntStream.range(0, count)
                .mapToObj(id -> {
                    Instant at = changes.get(random.nextInt(changes.size()))
                            .plus(random.nextInt(400) * 15L - 3_000, ChronoUnit.MINUTES);
                    return Row.of(
                            BigDecimal.valueOf(id),
                            orNull.apply(at),
                            orNull.apply(LocalDate.ofInstant(at, ZoneOffset.UTC)),
                            names.get(random.nextInt(names.size())),
                            orNull.apply(Oracle.plain(BigDecimal.valueOf(random.nextInt(4_000) - 1_000, 2))),
                            orNull.apply(BigDecimal.valueOf(random.nextInt(4))),
                            orNull.apply(random.nextBoolean()));
                })
                .toList();
    }
}
