package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures over HTTP: permissions, locks, exports and the rows behind a figure. */
class MeasuresApiTest {
    private static final TestServer SERVER =
            TestServer.start(TestDatabase.create().execute(Scratch.resource("shop.sql")), """
        sources: { shop: { url: "${SHOP_URL}" } }
        queries:
          Sales:
            source: shop
            table: sales
            tenantColumn: tenant
            timeColumn: SoldAt
            idColumn: Id
            detailColumns: [Id, Product]
            columns:
              Id: { type: number }
              SoldAt: { sql: sold_at, type: timestamp }
              Region: { type: text }
              Product: { type: text }
              Amount: { type: number, currency: EUR }
              Weight: { type: number }
              Paid: { type: boolean }
          Numbers:
            source: shop
            sql: select n, n % 7 as rest from generate_series(1, 120000) as n
            sharedAcrossTenants: true
            columns: { N: { type: number }, Rest: { type: number } }
        metrics:
          Revenue: { query: Sales, aggregation: Sum, field: Amount }
          Cost: { query: Sales, aggregation: Min, field: Amount, requiredPermission: Cost.Read }
          Profit: { query: Sales, formula: "[Revenue] - [Cost]", format: { decimals: 0 } }
          Heavy: { query: Sales, aggregation: Percentile, percentile: 0.9, field: Weight }
        """);

    private final Client north = SERVER.admin("north");

    private static String addTo(Client owner, String kind, String query, String config) {
        String dashboard = owner.blank("Test");
        return dashboard + "/widgets/"
                + owner.post(dashboard + "/widgets", Client.widget(kind, config, "'queryName': '" + query + "'"))
                        .expect(201)
                        .text("/id");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'metric': 'Cost'}",
                "{'metric': 'Profit'}",
                "{'formula': '[Revenue] - [cost]'}",
                "{'formula': '[Profit] * 0'}",
                "{'metric': 'Revenue'}, {'metric': 'Cost', 'hidden': true}"
            })
    void aMetricKeepsItsPermissionWhereverItIsUsed(String measures) {
        String config = "{'measures': [" + measures + "]}";
        north.preview("Kpi", "Sales", config, "")
                .has("/status", "'Unavailable'")
                .has("/snapshot", "null");
        north.permitted("Dashboards.Instances.Manage", "Cost.Read")
                .preview("Kpi", "Sales", config, "")
                .has("/status", "'Snapshot'");
    }

    @Test
    void theCatalogueListsOnlyMetricsWhosePartsMayBeRead() {
        assertThat(north.get("/dashboards/metrics").each("", "name", "aggregation"))
                .containsExactly("Heavy=Percentile", "Revenue=Sum");
    }

    @Test
    void aPercentileAndADistinctCountSkipWhatIsNotFinite() {
        assertThat(north.preview(
                                "Kpi",
                                "Sales",
                                "{'measures': [{'metric': 'Heavy'}, {'aggregation': 'CountDistinct', 'field': 'Weight'}]}",
                                "")
                        .each("/snapshot/measures", "value"))
                .containsExactly("0.19", "2");
    }

    @Test
    void aWidgetsOwnScopeLoosensNoLock() {
        String widget = addTo(
                north, "Kpi", "Sales", "{'measures': [{'metric': 'Revenue'}], 'ignoreFilters': true, 'period': 'all'}");
        Client locked = north.permitted("dashboards:read")
                .claim("lockedFilters", Map.of("Region", "EU", "SoldAt.gte", "2026-03-01"));
        locked.post(widget + "/render", "{'filters': {'Region': 'US'}}")
                .has("/snapshot/value", "20.2")
                .has("/period/token", "'all'");
        assertThat(locked.post(widget + "/rows", "{}").each("/snapshot/rows", "id"))
                .containsExactly("2");
    }

    @Test
    void theRowsBehindAFigureHaveOnlyTheDetailColumns() {
        String widget = addTo(
                north,
                "Chart",
                "Sales",
                "{'groupBy': 'SoldAt:Month', 'seriesBy': 'Region', 'measures': [{'metric': 'Revenue'}, {'name': 'Unpaid', 'aggregation': 'Count', 'where': {'Paid': false}}]}");
        String april = "'keys': ['2026-04-01', 'US'], 'timeZone': 'Europe/Vienna'";
        north.post(widget + "/rows", "{" + april + ", 'sort': ['-Id']}")
                .has("/widgetType", "'Table'")
                .has("/snapshot/rows", "[{'id': 4, 'product': 'a_b'}, {'id': 3, 'product': '=1+1'}]");
        north.post(widget + "/rows", "{" + april + ", 'measure': 'unpaid'}").has("/snapshot/totalRowCount", "1");
        north.post(widget + "/render").has("/hasDetailRows", "true").has("/periodField", "'SoldAt'");
        assertThat(north.post(widget + "/rows", "{'keys': [null, 'EU'], 'totalOver': [0]}")
                        .each("/snapshot/rows", "id"))
                .containsExactly("1", "2");
        assertThat(north.post(widget + "/rows", "{'keys': [null, 'EU'], 'totalOver': [2]}")
                        .faults())
                .containsExactly("totalOver");
        north.post(widget + "/rows", "{'keys': ['2026-06-01', null]}").has("/snapshot/rows/0/id", "5");
        assertThat(north.post(widget + "/rows/export", "{" + april + "}")
                        .expect(200)
                        .body()
                        .lines())
                .containsExactly("\ufeffId,Product", "3,'=1+1", "4,a_b");
        assertThat(north.post(widget + "/rows", "{" + april + ", 'sort': ['Amount']}")
                        .faults())
                .containsExactly("sort");
        assertThat(north.post(widget + "/rows", "{" + april + ", 'measure': 'Nope'}")
                        .faults())
                .containsExactly("measure");
        assertThat(north.post(widget + "/rows", "{'keys': ['2026-04-01']}").faults())
                .containsExactly("keys");
        assertThat(north.post(widget + "/rows", "{'keys': ['2026-04-02', 'US']}")
                        .faults())
                .containsExactly("keys[0]");
    }

    @Test
    void withoutDetailColumnsOrFiguresThereAreNoRows() {
        assertThat(north.post(addTo(north, "Chart", "Numbers", "{'groupBy': 'Rest'}") + "/rows", "{'keys': [1]}")
                        .expect(422)
                        .body())
                .contains("detailColumns");
        north.post(addTo(north, "Text", "Sales", "{'content': 'Hello'}") + "/rows/export", "{}")
                .expect(422);
    }

    @Test
    void aTableOfMoreGroupsThanOneResultHoldsIsRankedAndExportedWhole() {
        String widget = addTo(
                north,
                "Table",
                "Numbers",
                "{'groupBy': ['N'], 'pageSize': 1, 'sort': '-Ratio', 'totals': true, 'having': {'Total.gt': 3},"
                        + " 'measures': [{'name': 'Ratio', 'formula': '[Total] / [Rests]'}, {'name': 'Total', 'field': 'N', 'hidden': true}, {'name': 'Rests', 'aggregation': 'Max', 'field': 'Rest', 'hidden': true}]}");
        north.post(widget + "/render")
                .has("/snapshot/rows", "[{'n': 119995, 'ratio': 119995}]")
                .has("/snapshot/totalRowCount", "119997")
                .has("/snapshot/totals/ratio", "1200010000");
        assertThat(north.post(widget + "/export").expect(200).body().lines())
                .hasSize(119_998)
                .startsWith("\ufeffN,Ratio", "119995,119995")
                .endsWith("119994,");
    }

    @Test
    void aChartsExportHasEachVisibleMeasure() {
        String widget = addTo(
                north,
                "Chart",
                "Sales",
                "{'groupBy': 'Region', 'limit': 1, 'measures': [{'metric': 'Revenue'}, {'name': 'Last', 'aggregation': 'Max', 'field': 'SoldAt'}, {'name': 'Rows', 'aggregation': 'Count', 'hidden': true}]}");
        assertThat(north.post(widget + "/export").expect(200).body().lines())
                .containsExactly("\ufeffRegion,Revenue,Last", "EU,30.3,2026-03-01T00:00:00Z");
    }

    @Test
    void aMisspeltMemberOfAMeasureIsPointedOut() {
        north.preview(
                        "Chart",
                        "Sales",
                        "{'groupBy': 'Region', 'period': 'ytd', 'measures': [{'metric': 'Revenue', 'axis': 'Right'}, {'name': 'A', 'field': 'Amount', 'agregation': 'Avg'}]}",
                        "")
                .has(
                        "/unknownMembers",
                        "[{'member': 'measures[1].agregation', 'suggestion': 'measures[1].aggregation'}]");
    }
}
