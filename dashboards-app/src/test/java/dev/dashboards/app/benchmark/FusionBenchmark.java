package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The packaged server in a heap of 256 MB, in turn with what it is to beat. */
class FusionBenchmark {
    private TestDatabase database;
    private Connection jdbc;
    private Client viewer;
    private Client fresh;
    private final Closer closer = new Closer();

    private void start(int rows) throws SQLException {
        System.out.println("--- " + rows + " invoices");
        database = Invoices.create(rows);
        jdbc = closer.add(DriverManager.getConnection(database.url()));
        jdbc.createStatement().execute("set time zone 'UTC'");
        viewer = closer.add(Invoices.serve(database)).admin("north").signed();
        fresh = viewer.header("Cache-Control", "no-cache");
    }

    @AfterEach
    void stop() {
        closer.close();
    }

    @Test
    void aMillionRows() throws SQLException {
        start(1_000_000);
        String eight = viewer.imported("Eight");
        Stopwatch.median("the first render after the start", 1, () -> render(viewer, eight, ""));
        warmUp(i -> eight);
        wholeDashboards(9);
        singleWidgets();
        click();
        crowd(eight);
        String export = eight + "/widgets/" + viewer.get(eight).text("/widgets/7/id") + "/export";
        Stopwatch.median(
                "the table as CSV",
                3,
                () -> assertThat(Stopwatch.send(viewer, "POST", export, "")
                                .lines()
                                .count())
                        .isEqualTo(1_000_001));
        Stopwatch.median(
                "the table as a workbook",
                3,
                () -> assertThat(viewer.exchange(
                                        "POST",
                                        export + "?format=xlsx",
                                        BodyPublishers.noBody(),
                                        BodyHandlers.discarding())
                                .statusCode())
                        .isEqualTo(200));
    }

    @Test
    void selectValues() throws SQLException {
        start(1_000_000);
        String dashboard = viewer.imported("Seven");
        String select = viewer.post(
                        dashboard + "/widgets",
                        Client.widget("Control", "{'control': 'Select', 'field': 'Region'}", "'queryName': 'Invoices'"))
                .header("Location");
        invalidate();
        render(viewer, dashboard, "");
        long statements = Invoices.countStatements(
                database,
                () -> List.of("", "{'filters': {'Region': 'Region 3', 'Status': 'Paid'}}")
                        .forEach(request ->
                                assertThat(render(viewer, select, request)).contains("Region 3")));
        System.out.println(
                "a Select's values, also when narrowed by another filter: " + statements + " data statements");
    }

    @Test
    void measures() throws SQLException {
        start(1_000_000);
        List<AnalysisWidgets.Widget> fourteen = Stream.concat(
                        AnalysisWidgets.TWELVE.stream(), AnalysisWidgets.NOT_MERGEABLE.stream())
                .toList();
        List<AnalysisWidgets.Widget> all = Stream.concat(fourteen.stream(), AnalysisWidgets.OTHERS.stream())
                .toList();
        String each = dashboardOf(all);
        List<String> ids = viewer.get(each).each("/widgets", "id");
        warmUp(i -> each + "/widgets/" + ids.get(i % ids.size()));
        for (List<AnalysisWidgets.Widget> widgets : List.of(AnalysisWidgets.TWELVE, fourteen)) {
            String dashboard = dashboardOf(widgets);
            List<String> plain =
                    widgets.stream().flatMap(widget -> widget.plain().stream()).toList();
            Stopwatch.inTurn(
                    widgets.size() + " widgets with measures, against " + plain.size() + " queries",
                    9,
                    () -> plain.forEach(this::query),
                    () -> render(fresh, dashboard, AnalysisWidgets.REQUEST));
        }
        for (int i = 0; i < all.size(); i++) {
            AnalysisWidgets.Widget widget = all.get(i);
            String path = each + "/widgets/" + ids.get(i);
            Stopwatch.inTurn(
                    widget.name() + ", alone",
                    15,
                    () -> widget.plain().forEach(this::query),
                    () -> render(fresh, path, AnalysisWidgets.REQUEST));
        }
    }

    private String dashboardOf(List<AnalysisWidgets.Widget> widgets) {
        String dashboard = viewer.blank("Measures");
        widgets.forEach(widget -> viewer.post(
                        dashboard + "/widgets",
                        Client.widget(widget.kind(), widget.config(), "'queryName': 'Invoices'"))
                .expect(201));
        return dashboard;
    }

    @Test
    void tenMillionRows() throws SQLException {
        start(10_000_000);
        wholeDashboards(3);
    }

    /** The primary key makes these renders quick, so that the JVM has compiled the uncached path before it is timed. */
    private void warmUp(IntFunction<String> path) {
        IntStream.range(0, 10_000).forEach(i -> render(fresh, path.apply(i), "{'filters': {'Id': 1}}"));
    }

    private void wholeDashboards(int runs) {
        String eight = viewer.imported("Eight");
        String nine = viewer.imported("Nine");
        List<String> plain = List.copyOf(Invoices.PLAIN.values());
        Stopwatch.inTurn(
                "eight widgets, nothing cached",
                runs,
                () -> plain.forEach(this::query),
                () -> render(fresh, eight, ""));
        Stopwatch.inTurn(
                "nine, with a chart by 5,000 customers",
                runs,
                () -> Stream.concat(plain.stream(), Stream.of(Invoices.BY_CUSTOMER))
                        .forEach(this::query),
                () -> render(fresh, nine, ""));
        Stopwatch.inTurn(
                "eight widgets in Europe/Vienna",
                runs,
                () -> plain.forEach(sql -> query(sql.replace("issued_at", "issued_at at time zone 'Europe/Vienna'"))),
                () -> render(fresh, eight, "{'timeZone': 'Europe/Vienna'}"));
    }

    private void singleWidgets() {
        String nine = viewer.imported("Nine");
        List<String> all = viewer.get(nine).each("/widgets", "id");
        warmUp(i -> nine + "/widgets/" + all.get(i % all.size()));
        Iterator<String> ids = all.iterator();
        Invoices.PLAIN.forEach((slug, sql) -> {
            String widget = nine + "/widgets/" + ids.next();
            Stopwatch.inTurn(slug + " alone", 31, () -> query(sql), () -> render(fresh, widget, ""));
            if (slug.equals("Table")) {
                Stopwatch.inTurn(
                        "Table alone, against its query and its count",
                        31,
                        () -> List.of(sql, "select count(*) from invoices where tenant = ?")
                                .forEach(this::query),
                        () -> render(fresh, widget, ""));
            }
        });
        String customers = nine + "/widgets/" + ids.next();
        Stopwatch.inTurn("Customer alone", 31, () -> query(Invoices.BY_CUSTOMER), () -> render(fresh, customers, ""));
    }

    /** Each click follows an invalidation and a render, so it is never itself in the cache. */
    private void click() {
        String seven = viewer.imported("Seven");
        String click = "{'filters': {'Region': 'Region 3'}}";
        double[][] millis = new double[3][15];
        for (int run = 0; run < 15; run++) {
            millis[0][run] = Stopwatch.millis(() -> render(fresh, seven, click));
            invalidate();
            millis[1][run] = Stopwatch.millis(() -> render(viewer, seven, ""));
            millis[2][run] = Stopwatch.millis(() -> render(viewer, seven, click));
        }
        Stopwatch.compare("a click, against the uncached render before it", millis[1], millis[2]);
        Stopwatch.compare("a click, against the same click uncached", millis[0], millis[2]);
    }

    private void crowd(String dashboard) {
        for (int viewers : List.of(1, 100)) {
            invalidate();
            long statements = Invoices.countStatements(
                    database, () -> Concurrency.atOnce(viewers, i -> render(viewer, dashboard, "")));
            System.out.println(viewers + " at once on a cold dashboard: " + statements + " data statements");
        }
    }

    private void invalidate() {
        viewer.post("/dashboards/queries/Invoices/invalidate").expect(204);
    }

    private static String render(Client client, String path, String body) {
        String reply = Stopwatch.send(client, "POST", path + "/render", body);
        assertThat(reply).doesNotContain("\"status\":\"Error\"");
        return reply;
    }

    private void query(String sql) {
        try (PreparedStatement statement = jdbc.prepareStatement(sql)) {
            statement.setString(1, "north");
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    rows.getObject(rows.getMetaData().getColumnCount());
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
