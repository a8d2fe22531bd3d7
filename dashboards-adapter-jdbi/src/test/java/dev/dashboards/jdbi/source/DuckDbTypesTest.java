package dev.dashboards.jdbi.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.jdbi.support.TestDuckDb;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the contract's table lacks: floats, wide numbers, infinities, and files. */
class DuckDbTypesTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final Slice ALL = Slice.of("Q");

    @AutoClose
    private static final TestDuckDb DATABASE = new TestDuckDb();

    private static final QuerySource SOURCE = DuckDbSource.of(DATABASE.dataSource());

    @Test
    void floatsCountAsTheirShortestTextAndThoseThatAreNotFiniteAsNull() {
        Query doubles = column(
                ColumnType.NUMBER, "double", "0.1", "0.2", "1234567.89", "0.30000000000000004", "-1e12", "nan", "inf");

        assertThat(values(doubles))
                .containsExactly("-1000000000000", "0.1", "0.2", "0.30000000000000004", "1234567.89", "null", "null");
        assertThat(figure(doubles, AggregateFunction.SUM)).isEqualTo("-999998765431.50999999999999996");
        assertThat(figure(doubles, AggregateFunction.MEDIAN)).isEqualTo("0.2");
        assertThat(values(column(ColumnType.NUMBER, "float", "0.1", "-inf"))).containsExactly("0.1", "null");
    }

    @Test
    void wideNumbersStayExact() {
        Query wide = column(ColumnType.NUMBER, "hugeint", "100000000000000000001", "100000000000000000002");

        assertThat(figure(wide, AggregateFunction.MEDIAN)).isEqualTo("100000000000000000001.5");
        assertThat(keys(wide, field -> new BinKey(field, new BigDecimal("0.3")), "UTC"))
                .containsExactly("100000000000000000000.8", "100000000000000000002");
        assertThat(figure(column(ColumnType.NUMBER, "ubigint", "18446744073709551615", "1"), AggregateFunction.SUM))
                .isEqualTo("18446744073709551616");
    }

    @Test
    void aNumberThatDoesNotFitIsAnErrorAndNeverRounded() {
        assertThatThrownBy(() -> figure(column(ColumnType.NUMBER, "double", "1e30"), AggregateFunction.SUM))
                .hasMessageContaining("DECIMAL(38,18)");
    }

    @Test
    void infiniteTimesAreNull() {
        for (String type : List.of("timestamptz", "timestamp", "timestamp_ns", "date")) {
            Query times = column(
                    type.equals("date") ? ColumnType.DATE : ColumnType.TIMESTAMP,
                    type,
                    "infinity",
                    "1969-12-31 00:00:00+00",
                    "-infinity");

            assertThat(figure(times, AggregateFunction.MAX)).as(type).isEqualTo("-86400000");
            assertThat(values(times))
                    .as(type)
                    .containsExactly(type.equals("date") ? "1969-12-31" : "1969-12-31T00:00:00Z", "null", "null");
            assertThat(keys(times, field -> new GroupKey(field, TimeBucket.MONTH), "Europe/Vienna"))
                    .as(type)
                    .containsExactly("1969-12-01", "null");
        }
    }

    @Test
    void timesBefore1970AndFarFromNowAreCutByTheJvmsRules() {
        Query times = column(
                ColumnType.TIMESTAMP,
                "timestamp",
                "0001-01-01 00:00:00",
                "1969-12-31 23:59:59.9995",
                "9999-12-31 23:00:00");

        assertThat(values(times))
                .containsExactly("0001-01-01T00:00:00Z", "1969-12-31T23:59:59.999500Z", "9999-12-31T23:00:00Z");
        assertThat(keys(times, field -> new GroupKey(field, TimeBucket.HOUR), "Asia/Kathmandu"))
                .containsExactly("0000-12-31T23:18:44Z", "1969-12-31T23:30:00Z", "9999-12-31T22:15:00Z");
    }

    @Test
    void readsCsvAndParquetFilesInUtc(@TempDir Path folder) throws IOException {
        Path csv =
                Files.writeString(folder.resolve("sales.csv"), "\ufeffv,note\r\n2026-01-01 23:30:00+00,\"a, b\"\r\n");
        Path parquet = folder.resolve("sales.parquet");
        DATABASE.execute("copy (from '" + csv + "') to '" + parquet + "'");

        for (Path file : List.of(csv, parquet)) {
            assertThat(values(query("select * from '" + file + "'; -- any file", ColumnType.DATE)))
                    .containsExactly("2026-01-01");
        }
    }

    @Test
    void aStatementThatOutlastsItsTimeIsStopped() {
        Query endless = query("select range % 7 as v from range(1000000000000)", ColumnType.NUMBER);

        assertThatThrownBy(() -> SOURCE.groups(
                        scope(endless, "UTC"),
                        new GroupsRequest(ALL, List.of(), new Measure(Aggregation.SUM, fieldOf(endless)), 0, 1),
                        Duration.ofMillis(500)))
                .isInstanceOf(QueryTimeoutException.class);
    }

    private static Query column(ColumnType declared, String type, String... values) {
        return query("select cast(unnest(['" + String.join("', '", values) + "']) as " + type + ") as v", declared);
    }

    private static Query query(String sql, ColumnType declared) {
        return Query.builder("Q")
                .source("s")
                .sql(sql)
                .sharedAcrossTenants()
                .column(Column.of("V", declared))
                .build();
    }

    private static List<String> values(Query query) {
        return SOURCE
                .rows(scope(query, "UTC"), new RowsRequest(ALL, List.of(fieldOf(query)), List.of(), 0, 100), TIMEOUT)
                .all()
                .stream()
                .map(row -> String.valueOf(row.get(0)))
                .toList();
    }

    private static String figure(Query query, AggregateFunction function) {
        var request = AggregateRequest.builder(ALL)
                .measure(AggregateCall.of(function, fieldOf(query)))
                .build();
        return SOURCE.aggregate(scope(query, "UTC"), request, TIMEOUT)
                .orElseThrow()
                .values()
                .get(0)
                .toPlainString();
    }

    private static List<String> keys(Query query, Function<Field, Dimension> key, String zone) {
        var request = AggregateRequest.builder(ALL)
                .key(key.apply(fieldOf(query)))
                .measure(AggregateCall.COUNT)
                .build();
        return SOURCE.aggregate(scope(query, zone), request, TIMEOUT).orElseThrow().groups().stream()
                .map(group -> String.valueOf(group.keys().get(0)))
                .toList();
    }

    private static Field fieldOf(Query query) {
        return query.columns().get(0).field();
    }

    private static Scope scope(Query query, String zone) {
        return new Scope(query, null, List.of(), ZoneId.of(zone));
    }
}
