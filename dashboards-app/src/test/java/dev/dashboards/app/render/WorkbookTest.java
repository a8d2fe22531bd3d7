package dev.dashboards.app.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.RoundingMode;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** Workbooks, read back by a library that shares no code with the one that writes them. */
class WorkbookTest {
    private static final TestServer SERVER =
            TestServer.start(TestDatabase.create().execute("""
                    create table things (id numeric, note text, at timestamptz, day date, amount numeric, ok boolean);
                    insert into things values
                      (1, '=1+1', '2026-03-29 01:30Z', '2026-01-31', -0.0042, true),
                      (2, E' a\\r\\n\\001_x0041_ <&> 😀 ', null, '1899-12-31', 10.5, false),
                      (3, '', null, null, null, null),
                      (9007199254740993, '007', null, '2026-01-01', 2, true)
                    """), """
            sources: { shop: { url: "${SHOP_URL}" } }
            queries:
              Things:
                source: shop
                table: things
                sharedAcrossTenants: true
                idColumn: Id
                detailColumns: [Id, Amount]
                columns:
                  Id: { type: number }
                  Note: { type: text }
                  At: { type: timestamp }
                  Day: { type: date }
                  Amount: { type: number, currency: EUR }
                  Ok: { type: boolean }
              Guarded: { source: shop, table: things, sharedAcrossTenants: true, requiredPermission: X, columns: { Id: { type: number } } }
              Long: { source: shop, sql: "select repeat('x', 32768) as note", sharedAcrossTenants: true, columns: { Note: { type: text } } }
              Many: { source: shop, sql: "select generate_series(1, 1048577) as n", sharedAcrossTenants: true, columns: { N: { type: number } } }
            """);

    private final Client ada = SERVER.newTenant();
    private final String dashboard = ada.blank("Größe");

    @Test
    void valuesKeepTheirTypesAndTextIsNeverAFormula() throws IOException {
        List<List<String>> rows = sheetsOf(
                        add("Table", "Things", "Things", "{}") + "/export", "{'timeZone': 'Europe/Vienna'}")
                .get("Things");

        // 46110 is 29 March 2026, and 0.1458 of a day is 03:30.
        assertThat(rows)
                .containsExactly(
                        List.of("STRING Id", "STRING Note", "STRING At", "STRING Day", "STRING Amount", "STRING Ok"),
                        List.of(
                                "NUMBER 1",
                                "STRING =1+1",
                                "NUMBER 46110.1458 yyyy-mm-dd hh:mm:ss",
                                "NUMBER 46053 yyyy-mm-dd",
                                "NUMBER -0.0042 #,##0.00##\" EUR\"",
                                "BOOLEAN true"),
                        List.of(
                                "NUMBER 2",
                                "STRING  a_x000D_\n_x0001__x005F_x0041_ <&> 😀 ",
                                "",
                                "STRING 1899-12-31",
                                "NUMBER 10.5 #,##0.00##\" EUR\"",
                                "BOOLEAN false"),
                        List.of("NUMBER 3", "STRING ", "", "", ""),
                        List.of(
                                "STRING 9007199254740993",
                                "STRING 007",
                                "",
                                "NUMBER 46023 yyyy-mm-dd",
                                "NUMBER 2 #,##0.00##\" EUR\"",
                                "BOOLEAN true"));
    }

    @Test
    void keysAreDatesAndMeasuresHaveTheirFormats() throws IOException {
        String measures =
                "'measures': [{'name': 'Share', 'aggregation': 'Count', 'show': 'ShareOfTotal'}, {'name': 'Kg', 'field': 'Amount', 'aggregation': 'Sum', 'format': {'valueKind': 'Number', 'decimals': 1, 'suffix': ' kg'}}]";
        for (String[] kind : List.of(
                new String[] {"Chart", "'groupBy': 'Day:Month'"},
                new String[] {"Table", "'groupBy': ['Day:Month']"},
                new String[] {"Pivot", "'rowFields': ['Day:Month']"})) {
            String widget = add(kind[0], kind[0], "Things", "{" + kind[1] + ", " + measures + "}");

            assertThat(sheetsOf(widget + "/export", "{'filters': {'Day.gte': '2026-01-01'}}")
                            .get(kind[0])
                            .get(1))
                    .containsExactly("NUMBER 46023 yyyy-mm-dd", "NUMBER 1 0.0#%", "NUMBER 1.9958 #,##0.0\" kg\"");
            assertThat(sheetsOf(widget + "/rows/export", "{'keys': ['2026-01-01']}")
                            .get(kind[0]))
                    .hasSize(3);
        }
    }

    @Test
    void aDashboardHasASheetForEachWidgetWithDataOnEveryTab() throws IOException {
        ada.put(dashboard + "/content", "{'name': 'Größe', 'widgets': [], 'tabs': [{'name': 'a'}, {'name': 'b'}]}")
                .expect(200);
        add("Text", "Intro", "Things", "{'content': 'Hello'}");
        add("Kpi", "Sales: [all]/2026 with a title that is too long", "Things", "{'kind': 'query-aggregate'}");
        add("Kpi", "SALES: [all]/2026 with a title that is too long", "Things", "{'kind': 'query-aggregate'}");
        add("Table", "Secret", "Guarded", "{}");
        add("Chart", "Broken", "Things", "{'groupBy': 'Nothing'}");
        ada.post(
                        dashboard + "/widgets",
                        Client.widget(
                                "Table", "{}", "'queryName': 'Things', 'tab': 'b', 'titleLocalizationKey': 'History'"))
                .expect(201);

        Map<String, List<List<String>>> sheets = sheetsOf(dashboard + "/export", "{'filters': {'Ok': true}}");

        assertThat(sheets.keySet())
                .containsExactly(
                        "Sales   all  2026 with a title", "SALES   all  2026 with a ti (2)", "Broken", "History (2)");
        assertThat(sheets.get("Sales   all  2026 with a title").get(1)).containsExactly("NUMBER 2 #,##0");
        assertThat(sheets.get("Broken").get(1).get(0)).contains("groupBy");
        assertThat(sheets.get("History (2)")).hasSize(3);
        assertThat(sheetsOf(dashboard + "/export", "{'viewName': 'b'}").keySet())
                .containsExactly("History (2)");
    }

    @Test
    void rowsPastExcelsLimitGoOnToAFurtherSheet() throws IOException {
        try (ReadableWorkbook workbook = open(add("Table", "Many", "Many", "{}") + "/export", "")) {
            assertThat(rowsOf(workbook.findSheet("Many (2)").orElseThrow()))
                    .containsExactly(List.of("STRING N"), List.of("NUMBER 1048576"), List.of("NUMBER 1048577"));
        }
    }

    @Test
    void whatAWorkbookCannotHoldIsRefusedWithTheReason() {
        assertThat(ada.post(dashboard + "/export?format=xlsx").expect(422).text("/detail"))
                .contains("no widget with data");
        assertThat(ada.post(dashboard + "/export?format=csv").faults()).containsExactly("format");
        String table = add("Table", "Long", "Long", "{}");
        assertThat(ada.post(table + "/export?format=pdf").faults()).containsExactly("format");
        assertThat(ada.post(table + "/export?format=xlsx").expect(422).text("/detail"))
                .contains("32767", "CSV");
    }

    private String add(String kind, String title, String query, String config) {
        return ada.post(
                        dashboard + "/widgets",
                        Client.widget(
                                kind, config, "'queryName': '" + query + "', 'titleLocalizationKey': '" + title + "'"))
                .expect(201)
                .header("Location");
    }

    private ReadableWorkbook open(String path, String request) throws IOException {
        HttpResponse<byte[]> reply = ada.exchange(
                "POST",
                path + "?format=xlsx",
                BodyPublishers.ofString(request.replace('\'', '"')),
                BodyHandlers.ofByteArray());
        assertThat(reply.statusCode()).as(() -> new String(reply.body(), UTF_8)).isEqualTo(200);
        assertThat(reply.headers().firstValue("Content-Disposition").orElseThrow())
                .endsWith(".xlsx\"");
        return new ReadableWorkbook(new ByteArrayInputStream(reply.body()), new ReadingOptions(true, false));
    }

    private Map<String, List<List<String>>> sheetsOf(String path, String request) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = open(path, request)) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(sheet.getName(), rowsOf(sheet));
            }
        }
        return sheets;
    }

    private static List<List<String>> rowsOf(Sheet sheet) throws IOException {
        return sheet.read().stream()
                .map(row -> row.stream().map(WorkbookTest::described).toList())
                .toList();
    }

    private static String described(Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getType() != CellType.NUMBER) {
            return cell.getType() + " " + cell.getValue();
        }
        String format = cell.getDataFormatString();
        return "NUMBER "
                + cell.asNumber()
                        .setScale(4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString() + (format == null || format.equals("General") ? "" : " " + format);
    }
}
