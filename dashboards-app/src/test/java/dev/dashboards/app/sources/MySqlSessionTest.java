package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.jdbi.source.MySqlSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a source does with a host's connection to MySQL or MariaDB, and with its SQL. */
@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlSessionTest {
    private static MySqlServer.Database database;

    @BeforeAll
    static void start() {
        database = MySqlServer.create()
                .execute(
                        "create table `order lines` (`order` char(4), `a``b` int)",
                        "insert into `order lines` values ('', 1), ('a\\\\''', 2)",
                        "create table numbers (n int)",
                        "insert into numbers values "
                                + IntStream.range(0, 1_000)
                                        .mapToObj(n -> "(" + n + ")")
                                        .collect(Collectors.joining(", ")));
    }

    private static MySqlQueries on(DataSource pool, String sql, ColumnType type) {
        return new MySqlQueries(
                MySqlSource.of(pool),
                MySqlQueries.selecting("v", type).sql(sql).sharedAcrossTenants().build());
    }

    private static HikariDataSource poolAfter(String statement) {
        HikariDataSource pool = database.pool(1);
        pool.setConnectionInitSql(statement);
        return pool;
    }

    private static MySqlQueries endless(DataSource pool, String marker) {
        return on(
                pool,
                "select a.n + b.n + c.n + d.n as v from numbers a, numbers b, numbers c, numbers d where '" + marker
                        + "' <> ''",
                ColumnType.NUMBER);
    }

    private static boolean isRunning(String marker) {
        return !database.select("select id from information_schema.processlist where command = 'Query' and info like '%"
                        + marker + "%' and id <> connection_id()")
                .isEmpty();
    }

    static Stream<String> modes() {
        return Stream.concat(
                Stream.of("", "ANSI", "NO_BACKSLASH_ESCAPES", "PAD_CHAR_TO_FULL_LENGTH,HIGH_NOT_PRECEDENCE"),
                MySqlServer.isMariaDb() ? Stream.of("ORACLE", "EMPTY_STRING_IS_NULL") : Stream.empty());
    }

    @ParameterizedTest
    @MethodSource("modes")
    void noModeChangesAResult(String mode) {
        var queries = new MySqlQueries(
                MySqlSource.of(poolAfter("set sql_mode = '" + mode + "'")),
                MySqlQueries.selecting("`order`", ColumnType.TEXT)
                        .table("order lines")
                        .sharedAcrossTenants()
                        .build());

        assertThat(queries.values(null)).containsExactly("", "a\\'");
        assertThat(queries.valuesWhere(Operator.EQ, "a\\'")).containsExactly("a\\'");
        assertThat(queries.valuesWhere(Operator.NE, "a\\'")).containsExactly("");
        assertThat(queries.valuesWhere(Operator.ENDS_WITH, "\\'")).containsExactly("a\\'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            ~~ @ select max(`a``b`) as v from `order lines`; # don't? @ 2
            ~~ @ select 'it\\'s; #' as v; -- why? @ it's; #
            ~~ @ select 1 / 3 * 1000000 div 1 as v /*! where 1 = 1 */ @ 333333
            ANSI @ select min("a`b") || 'x' as v from "order lines" @ 1x
            NO_BACKSLASH_ESCAPES @ select concat('c:\\', '#1') as v; @ c:\\#1
            """)
    void aHostsSqlMeansWhatItsModeSays(String mode, String sql, String expected) {
        assertThat(on(poolAfter("set sql_mode = '" + mode + "'"), sql, ColumnType.TEXT)
                        .values(null))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "useServerPrepStmts=true",
                "tinyInt1isBit=false&preserveInstants=true&connectionTimeZone=Asia/Tokyo"
            })
    void theDriversOptionsChangeNoValueEvenAfterATableIsAltered(String options) {
        database.execute(
                "drop table if exists altered",
                "create table altered (v int, t datetime)",
                "insert into altered values (0, '2026-09-27 02:50:00')");
        HikariDataSource pool = database.pool(1);
        Stream.of(options.split("&"))
                .map(option -> option.split("=", 2))
                .forEach(option -> pool.addDataSourceProperty(option[0], option[1]));
        MySqlQueries numbers = on(pool, "select v from altered", ColumnType.NUMBER);
        assertThat(numbers.sum()).isZero();
        database.execute("alter table altered modify v double", "insert into altered values (0.1, null), (0.2, null)");

        assertThat(numbers.sum()).isEqualTo("0.3");
        assertThat(on(pool, "select t as v from altered", ColumnType.TIMESTAMP)
                        .valuesWhere(Operator.GT, Instant.parse("2026-09-27T02:49:59Z")))
                .containsExactly("2026-09-27T02:50:00Z");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConnectionGoesBackAsItCame(boolean autoCommit) throws SQLException {
        HikariDataSource pool =
                poolAfter("set time_zone = '-03:00', sql_mode = 'ANSI,TRADITIONAL', sql_select_limit = 900");
        pool.setAutoCommit(autoCommit);
        Map<String, String> before = variablesOf(pool);
        MySqlQueries numbers = on(pool, "select n as v from numbers", ColumnType.NUMBER);
        List<Row> exported = new ArrayList<>();

        numbers.source().forEachRow(numbers.scope(null), numbers.rows(), MySqlQueries.TIMEOUT, exported::add);
        assertThatThrownBy(on(pool, "select v from nowhere", ColumnType.NUMBER)::sum)
                .hasMessageContaining("nowhere");
        assertThatThrownBy(() -> endless(pool, "restored").sum(Duration.ofMillis(200)))
                .isInstanceOf(QueryTimeoutException.class);

        assertThat(exported).hasSize(1_000);
        assertThat(variablesOf(pool)).containsKey("pseudo_thread_id").isEqualTo(before);
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            assertThat(statement.executeUpdate("update numbers set n = n where n = 1"))
                    .isOne();
        }
    }

    private static Map<String, String> variablesOf(DataSource pool) throws SQLException {
        Map<String, String> variables = new HashMap<>();
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("show session variables")) {
            while (rows.next()) {
                variables.put(rows.getString(1), rows.getString(2));
            }
        }
        variables.keySet().removeIf(name -> name.matches("timestamp|rand_seed.|(warning|error)_count|statement_id"));
        return variables;
    }

    @Test
    void aStatementCannotWrite() {
        database.execute(
                "create table written (n int)",
                "create function writes() returns int deterministic begin insert into written values (1); return 1; end");

        assertThatThrownBy(on(database.pool(1), "select writes() as v", ColumnType.NUMBER)::sum)
                .hasMessageContaining("READ ONLY");
        assertThat(database.select("select n from written")).isEmpty();
    }

    @Test
    void waitingForALockedTableTimesOut() throws SQLException {
        try (Connection other = database.address().connect();
                Statement statement = other.createStatement()) {
            statement.execute("lock tables numbers write");

            assertThatThrownBy(() -> on(database.pool(1), "select n as v from numbers", ColumnType.NUMBER)
                            .sum(Duration.ofMillis(500)))
                    .isInstanceOf(QueryTimeoutException.class);
        }
    }

    @Test
    void aCancelledStatementEndsAndThePoolStillWorks() {
        DataSource pool = database.pool(1);
        var context = new StatementContext(bytes -> {});
        var call = CompletableFuture.supplyAsync(
                () -> context.call(() -> endless(pool, "cancelled").sum(Duration.ofMinutes(5))));
        Concurrency.await("the statement runs", () -> isRunning("cancelled"));

        context.cancel();

        assertThatThrownBy(call::join).hasCauseInstanceOf(CancellationException.class);
        Concurrency.await("the statement has ended", () -> !isRunning("cancelled"));
        assertThat(on(pool, "select 1 as v", ColumnType.NUMBER).sum()).isOne();
    }

    /** The result has 40 MB, of which the server sends only what the network buffers. */
    @Test
    void anExportIsStreamedAndStopsWhenItsReaderDoes() {
        DataSource pool = database.pool(1);
        MySqlQueries wide = on(
                pool, "select concat(repeat('x', 40000), n) as v from numbers where 'streamed' <> ''", ColumnType.TEXT);
        long before = MySqlServer.count(pool, "Bytes_sent");

        assertThatThrownBy(() -> wide.source().forEachRow(wide.scope(null), wide.rows(), MySqlQueries.TIMEOUT, row -> {
                    throw new IllegalArgumentException("still running: " + isRunning("streamed"));
                }))
                .hasMessage("still running: true");
        assertThat(MySqlServer.count(pool, "Bytes_sent") - before).isBetween(40_000L, 30_000_000L);
    }
}
