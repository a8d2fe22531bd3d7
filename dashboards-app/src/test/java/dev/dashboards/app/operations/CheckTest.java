package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckTest {
    @Test
    void everyFaultIsListedWithItsLine() {
        var database = TestDatabase.create()
                .execute(
                        "create table sales (tenant text, region text, amount int); insert into sales values ('a', 'EU', 0)");
        Path file = Scratch.file("my.yaml", """
                sources:
                  shop: { url: "${SHOP_URL}" }
                  away: { url: "jdbc:postgresql://127.0.0.1:%d/none" }
                queries:
                  Elsewhere: { source: away, table: t, sharedAcrossTenants: true, columns: { N: { type: number } } }
                  Missing: { source: shop, table: sails, sharedAcrossTenants: true, columns: { N: { type: number } } }
                  Typos:
                    source: shop
                    table: sales
                    tenantColumn: tennant
                    columns:
                      Regoin: { type: text }
                      Region: { type: number }
                      Share: { sql: 1 / amount, type: number }
                  Sales:
                    source: shop
                    table: sales
                    tenantColumn: tenant
                    requiredPermission: Sales.Read
                    rowFilters: { Amount: level }
                    columns: { Region: { type: text }, Amount: { type: number }, Code: { sql: amount, type: text } }
                metrics:
                  Total: { query: Sales, aggregation: Sum, field: Amount, requiredPermission: Total.Read }
                dashboards:
                  Sales:
                    widgets:
                      - { slug: Sound, type: Kpi, metric: Total, requiredPermission: Widget.Read }
                      - { slug: OnABrokenQuery, type: Table, query: Typos }
                      - { slug: Field, type: Chart, query: Sales, config: { groupBy: Country } }
                      - { slug: Kind, type: Chrat, query: Sales }
                """.formatted(Scratch.freePort()));
        var configuration = Configuration.load(file, null, Map.of("SHOP_URL", database.url()), Scratch.UNTIL_EXIT);

        List<String> lines = catchThrowableOfType(StartupException.class, configuration::checkOnSources)
                .getMessage()
                .replace(file + ":", "")
                .lines()
                .toList();

        assertThat(lines.get(0)).startsWith("3: sources.away.url: Cannot reach the database");
        assertThat(lines.subList(1, lines.size()))
                .containsExactly(
                        "6: queries.Missing.table: relation \"sails\" does not exist",
                        "10: queries.Typos.tenantColumn: column \"tennant\" does not exist",
                        "12: queries.Typos.columns.Regoin: column \"Regoin\" does not exist",
                        "13: queries.Typos.columns.Region: is declared as number, but the database has text; declare it as text, or cast it in its sql",
                        "14: queries.Typos.columns.Share: division by zero",
                        "29: dashboards.Sales.widgets[2]: groupBy: 'Country' is not a column of Sales",
                        "30: dashboards.Sales.widgets[3]: widgetType: no renderer is registered for 'Chrat'");
    }

    @Test
    void aMisspeltMemberIsAFaultAndAnyOtherUnknownOneAWarning() {
        Path file = Scratch.file("my.yaml", """
                sources: { shop: { url: "${SHOP_URL}" } }
                queries:
                  Q: { source: shop, sql: select 1 as n, sharedAcrossTenants: true, columns: { N: { type: number } } }
                dashboards:
                  D:
                    widgets:
                      - { slug: A, type: Chart, query: Q, config: { GROUPBY: N, field: N, agregation: Avg, lmiit: 3 } }
                      - { slug: B, type: Pivot, query: Q, config: { rowFields: N, valueAggregation: Count, rowColours: blue } }
                      - slug: C
                        type: Map
                        query: Q
                        config:
                          defaultCenter: { latitude: 1, longitude: 2 }
                          pointSource: { latitudeColumn: N, longitudeColumn: N, knid: lat-lng }
                """);
        var configuration = Configuration.load(
                file, null, Map.of("SHOP_URL", TestDatabase.create().url()), Scratch.UNTIL_EXIT);
        assertThat(configuration.warnings()).hasSize(4);

        assertThat(catchThrowableOfType(StartupException.class, configuration::checkOnSources)
                        .getMessage()
                        .lines())
                .containsExactly(
                        file
                                + ":7: dashboards.D.widgets[0].config.agregation: is not a known member; did you mean aggregation?",
                        file + ":7: dashboards.D.widgets[0].config.lmiit: is not a known member; did you mean limit?",
                        file
                                + ":14: dashboards.D.widgets[2].config.pointSource.knid: is not a known member; did you mean pointSource.kind?");
        assertThat(configuration.warnings())
                .containsExactly(
                        file
                                + ":8: dashboards.D.widgets[1].config.rowColours: is not a known member and is ignored; the nearest is rowFields");
    }
}
