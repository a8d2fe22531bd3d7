package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.jdbi.source.MySqlSource;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The types, character sets and collations that only MySQL and MariaDB have. */
@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlTypesTest {
    private static final String FIRST = "10000000-0000-1000-8000-000000000009";
    private static final String SECOND = "a0000000-0000-1000-8000-000000000001";

    private static MySqlServer.Database database;
    private static DataSource pool;

    @BeforeAll
    static void start() {
        database = MySqlServer.create();
        pool = database.pool(1);
    }

    private static MySqlQueries column(String type, String values, ColumnType declared) {
        database.execute(
                "drop table if exists one", "create table one (v " + type + ")", "insert into one values " + values);
        return new MySqlQueries(
                MySqlSource.of(pool),
                MySqlQueries.selecting("v", declared)
                        .table("one")
                        .sharedAcrossTenants()
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            tinyint(1); (2), (0), (-1); NUMBER; [-1, 0, 2]
            tinyint(1); (2), (0), (null); BOOLEAN; [false, true, null]
            bit(1); (1), (0); BOOLEAN; [false, true]
            bit(8); (200), (3); NUMBER; [3, 200]
            bigint unsigned; (18446744073709551615), (1); NUMBER; [1, 18446744073709551615]
            int(5) zerofill; (12); NUMBER; [12]
            year; (2026), (1999); NUMBER; [1999, 2026]
            float; (-0.1), (0), (1234567), (16777216); NUMBER; [-0.1, 0, 1234567, 16777216]
            float(7, 2); (19.99), (12345.67); NUMBER; [19.99, 12345.67]
            double(8, 2); (1.14); NUMBER; [1.14]
            double; (0.30000000000000004), (1e20); NUMBER; [0.30000000000000004, 100000000000000000000]
            enum('b', 'a', 'C'); ('b'), ('a'), ('C'); TEXT; [C, a, b]
            char(4); ('a'), ('B'); TEXT; [B, a]
            varchar(4) character set latin1; ('ÿ'), ('€'); TEXT; [ÿ, €]
            int; (9), (10); TEXT; [10, 9]
            binary(16); (0xa0000000000010008000000000000001); TEXT; [a0000000-0000-1000-8000-000000000001]
            datetime; ('0000-00-00'), ('1500-03-01'); TIMESTAMP; [1500-03-01T00:00:00Z, null]
            datetime; ('2026-09-27 02:50:00'); TIMESTAMP; [2026-09-27T02:50:00Z]
            timestamp null; ('2026-03-31 22:30:00'); DATE; [2026-03-31]
            date; ('2026-03-00'), ('9999-12-31'); TIMESTAMP; [9999-12-31T00:00:00Z, null]
            """)
    void aColumnIsReadExactlyAndPassesTheCheck(String type, String values, ColumnType declared, String expected) {
        MySqlQueries queries = column(type, values, declared);

        assertThat(queries.values(null)).hasToString(expected);
        assertThat(queries.faults()).isEmpty();
    }

    @Test
    void theCheckNamesAWrongType() {
        assertThat(column("varchar(9)", "('12')", ColumnType.NUMBER).faults().toString())
                .contains("is declared as number, but the database has varchar");
    }

    @Test
    void aSumDoesNotOverflowAndAFloatThatDoesNotFitIsAnError() {
        assertThat(column("bigint unsigned", "(18446744073709551615), (1)", ColumnType.NUMBER)
                        .sum())
                .isEqualTo("18446744073709551616");
        assertThatThrownBy(column("double", "(1), (1e40)", ColumnType.NUMBER)::sum)
                .hasMessageContaining("out of range");
    }

    @Test
    void aFilterMayHoldWhatItsColumnCannot() {
        MySqlQueries latin = column("varchar(9) character set latin1", "('ä'), ('?')", ColumnType.TEXT);
        assertThat(latin.valuesWhere(Operator.IN, "ä", "😀")).containsExactly("ä");
        assertThat(latin.valuesWhere(Operator.EQ, "😀")).isEmpty();
        assertThat(column("varchar(9) character set utf8mb3", "('?')", ColumnType.TEXT)
                        .valuesWhere(Operator.EQ, "😀"))
                .isEmpty();

        MySqlQueries dates = column("date", "('0000-00-00'), ('0001-01-01'), ('9999-12-31')", ColumnType.DATE);
        assertThat(dates.valuesWhere(Operator.BETWEEN, LocalDate.of(-5, 1, 1), LocalDate.of(10_000, 1, 1)))
                .containsExactly("0001-01-01", "9999-12-31");
    }

    @Test
    void aSearchIgnoresCaseAndNothingElse() {
        MySqlQueries texts = column("text", "('İs'), ('ís'), ('a.\\\\%'), ('ab\\n')", ColumnType.TEXT);

        assertThat(texts.valuesWhere(Operator.STARTS_WITH, "IS")).containsExactly("İs");
        assertThat(texts.valuesWhere(Operator.CONTAINS, ".\\%")).containsExactly("a.\\%");
        assertThat(texts.valuesWhere(Operator.ENDS_WITH, "b")).isEmpty();
    }

    /** Without an id, rows are ordered by all their columns, and MariaDB reserves each key's greatest length. */
    @Test
    void aTableOfManyLongTextsCanBeSorted() {
        List<String> names = IntStream.range(0, 60).mapToObj(i -> "c" + i).toList();
        database.create(
                "wide",
                names.stream().map(name -> name + " text").toList(),
                Collections.nCopies(3, Row.of(names.toArray())));
        QueryBuilder wide = Query.builder("Q").source("mysql").table("wide").sharedAcrossTenants();
        names.forEach(name -> wide.column(Column.of(name, ColumnType.TEXT)));
        var queries = new MySqlQueries(MySqlSource.of(pool), wide.build());
        var all = new RowsRequest(
                Slice.of("Q"),
                queries.query().columns().stream().map(Column::field).toList(),
                List.of(),
                0,
                2);

        List<Row> exported = new ArrayList<>();
        queries.source().forEachRow(queries.scope(null), all, MySqlQueries.TIMEOUT, exported::add);

        assertThat(exported).hasSize(3).containsOnly(Row.of(names.toArray()));
    }

    @Test
    void aPeriodIsFoundByItsIndex() {
        MySqlQueries times =
                column("datetime, key (v)", "('2026-01-01')" + ", ('2020-01-01')".repeat(1_000), ColumnType.TIMESTAMP);
        long before = MySqlServer.count(pool, "Handler_read%");

        assertThat(times.valuesWhere(Operator.GT, Instant.parse("2025-01-01T00:00:00Z")))
                .hasSize(1);
        assertThat(MySqlServer.count(pool, "Handler_read%") - before).isLessThan(500);
    }

    @Test
    void uuidsAreOrderedAndFilteredByTheirText() {
        for (String type : uuidTypes()) {
            MySqlQueries ids = column(type, "(" + bytesOf(SECOND) + "), (" + bytesOf(FIRST) + ")", ColumnType.UUID);

            assertThat(ids.values(null)).as(type).containsExactly(FIRST, SECOND);
            assertThat(ids.valuesWhere(Operator.IN, UUID.fromString(SECOND), new UUID(1, 2)))
                    .as(type)
                    .containsExactly(SECOND);
            assertThat(ids.valuesWhere(Operator.NE, UUID.fromString(SECOND)))
                    .as(type)
                    .containsExactly(FIRST);
        }
    }

    static Stream<Arguments> tenantColumns() {
        String texts = "('müller', 1), ('Müller', 2), ('muller', 3), ('müller ', 4)";
        return Stream.concat(
                Stream.of(
                        Arguments.of("varchar(9)", texts, "müller", "MÜLLER"),
                        Arguments.of("varchar(9) collate latin1_german1_ci", texts, "müller", "m😀ller"),
                        Arguments.of("varbinary(9)", texts, "müller", "müller  "),
                        Arguments.of("char(9)", "('a', 1), ('A', 2)", "a", "a "),
                        Arguments.of("enum('x', 'a')", "('a', 1)", "a", "2"),
                        Arguments.of("int", "(1, 1)", "1", "1abc"),
                        Arguments.of(
                                "bigint unsigned",
                                "(18446744073709551615, 1), (18446744073709551614, 2)",
                                "18446744073709551615",
                                "18446744073709551616")),
                uuidTypes().stream()
                        .map(type -> Arguments.of(
                                type, "(" + bytesOf(FIRST) + ", 1), (" + bytesOf(SECOND) + ", 2)", FIRST, "north")));
    }

    /** The server counts the rows that a session reads, and a scan would read another tenant's thousand. */
    @ParameterizedTest
    @MethodSource("tenantColumns")
    void aTenantMatchesExactlyAndByItsIndex(String type, String rows, String tenant, String lookalike) {
        String other = uuidTypes().contains(type) ? bytesOf(new UUID(0, 7).toString()) : "'x'";
        database.execute(
                "drop table if exists owned",
                "create table owned (tenant " + type + ", v int, key (tenant))",
                "insert into owned values " + rows + (", (" + other + ", 0)").repeat(1_000),
                "analyze table owned");
        var queries = new MySqlQueries(
                MySqlSource.of(pool),
                MySqlQueries.selecting("v", ColumnType.NUMBER)
                        .table("owned")
                        .tenantColumn("tenant")
                        .build());
        long before = MySqlServer.count(pool, "Handler_read%");

        assertThat(queries.values(tenant)).containsExactly("1");
        assertThat(MySqlServer.count(pool, "Handler_read%") - before).isLessThan(500);
        assertThat(queries.values(lookalike)).isEmpty();
    }

    private static List<String> uuidTypes() {
        return MySqlServer.isMariaDb() ? List.of("binary(16)", "uuid") : List.of("binary(16)");
    }

    private static String bytesOf(String uuid) {
        return "x'" + uuid.replace("-", "") + "'";
    }
}
