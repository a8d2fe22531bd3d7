package dev.dashboards.app.sources;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import io.trino.tpch.LineItem;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.PGConnection;

/** The answers that the TPC-H generator carries for scale 0.01, reached through widgets. */
class TpchTest {

    private static final Client ADMIN = start().newTenant();

    private static void load() {
        var database = new TestDatabase(Engine.CURRENT.url()).execute("""
                create table lineitem (
                  orderkey bigint, partkey bigint, suppkey bigint, linenumber int, quantity numeric(15, 2), extendedprice numeric(15, 2),
                  discount numeric(15, 2), tax numeric(15, 2), returnflag char(1), linestatus char(1), shipdate date,
                  commitdate date, receiptdate date, instruct text, mode text, comment text, nothing text)
                """);
        String rows = StreamSupport.stream(
                        TpchTable.LINE_ITEM.createGenerator(0.01, 1, 1).spliterator(), false)
                .map(LineItem::toLine)
                .collect(joining("\n"));
        try (Connection connection = DriverManager.getConnection(database.url())) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy lineitem from stdin (delimiter '|')", new StringReader(rows));
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Trino generates the rows itself. */
    private static TestServer start() {
        if (!Engine.CURRENT.isTrino()) {
            load();
        }
        return TestServer.start(TestDatabase.create(), """
                sources: { tpch: { url: "%s" } }
                queries:
                  Lines:
                    source: tpch
                    table: %s
                    sharedAcrossTenants: true
                    timeColumn: ShipDate
                    columns:
                      ShipDate: { type: date }
                      ReturnFlag: { type: text }
                      LineStatus: { type: text }
                      Quantity: { type: number }
                      Price: { sql: extendedprice, type: number }
                      Discount: { type: number }
                      Discounted: { sql: extendedprice * (1 - discount), type: number }
                      Charge: { sql: extendedprice * (1 - discount) * (1 + tax), type: number }
                      Forgone: { sql: extendedprice * discount, type: number }
                """.formatted(
                        Engine.CURRENT.url(), Engine.CURRENT.isTrino() ? "tpch.tiny.lineitem" : "lineitem"));
    }

    private static List<List<String>> published(int query) {
        return Scratch.resource("io/trino/tpch/queries/q" + query + ".result")
                .lines()
                .filter(line -> !line.startsWith("--") && !line.isBlank())
                .map(line -> List.of(line.split("\\|", -1)))
                .toList();
    }

    /** The published figures are rounded, so ours are rounded to as many places. */
    private static void assertAgrees(String ours, String published) {
        var expected = new BigDecimal(published);
        assertThat(new BigDecimal(ours).setScale(expected.scale(), RoundingMode.HALF_UP))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2, Sum, Quantity",
        "3, Sum, Price",
        "4, Sum, Discounted",
        "5, Sum, Charge",
        "6, Avg, Quantity",
        "7, Avg, Price",
        "8, Avg, Discount",
        "9, Count, Quantity"
    })
    void pricingSummaryReport(int column, String aggregation, String field) {
        Reply pivot = ADMIN.preview(
                "Pivot",
                "Lines",
                "{'rowFields': ['ReturnFlag', 'LineStatus'], 'aggregation': '" + aggregation + "', 'valueField': '"
                        + field + "'}",
                "'filters': {'ShipDate.lte': '1998-09-02'}");
        List<List<String>> rows = published(1);
        assertThat(pivot.each("/snapshot/cells", "rowKeys/0", "rowKeys/1"))
                .hasSize(4)
                .isEqualTo(
                        rows.stream().map(row -> row.get(0) + "=" + row.get(1)).toList());
        for (int i = 0; i < rows.size(); i++) {
            assertAgrees(
                    pivot.text("/snapshot/cells/" + i + "/value"), rows.get(i).get(column));
        }
    }

    @Test
    void forecastingRevenueChange() {
        Reply kpi = ADMIN.preview(
                "Kpi",
                "Lines",
                "{'kind': 'query-aggregate', 'aggregation': 'Sum', 'field': 'Forgone'}",
                "'periodFrom': '1994-01-01T00:00:00Z', 'periodTo': '1995-01-01T00:00:00Z',"
                        + " 'filters': {'Discount.between': '0.05,0.07', 'Quantity.lt': 24}");
        assertAgrees(kpi.text("/snapshot/value"), published(6).get(0).get(0));
    }
}
