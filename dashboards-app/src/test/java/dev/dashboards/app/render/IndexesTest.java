package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The column Trap fails on the row in the middle, so a page that renders has not read them all. */
class IndexesTest {
    private static final Client ADA =
            TestServer.start(TestDatabase.create().execute("""
                    create table wide as
                    select n as id, 'acme' as tenant, n::numeric(12, 2) as amount, n::bigint as count, date '2000-01-01' + n as day,
                        (timestamptz '2000-01-01Z' + n * interval '1 day')::timestamptz(3) as at, lpad(n::text, 6, '0')::varchar(9) as code
                    from generate_series(1, 20000) as n;
                    alter table wide add primary key (id);
                    create index on wide (tenant, amount desc nulls last);
                    create index on wide (tenant, count);
                    create index on wide (tenant, day);
                    create index on wide (tenant, at);
                    create index on wide (tenant, code collate "C");
                    create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
                    alter table wide add owner text collate loose;
                    update wide set owner = case id when 1 then 'acme' when 2 then 'ACME' else id::text end;
                    create index on wide (owner);
                    -- So cheap that a scan of the table would call it first.
                    create function trap(id int) returns boolean immutable cost 0.001 language plpgsql as 'begin return 1 / (id - 10000) < 9; end';
                    analyze wide
                    """), """
                    sources: { shop: { url: "${SHOP_URL}" } }
                    queries:
                      Wide:
                        source: shop
                        table: wide
                        tenantColumn: tenant
                        idColumn: Id
                        columns:
                          Id: { type: number }
                          Trap: { sql: 1 / (id - 10000), type: number }
                          Amount: { type: number }
                          Count: { type: number }
                          Day: { type: date }
                          At: { type: timestamp }
                          Code: { type: text }
                      ByTenant:
                        source: shop
                        sql: select id, owner from wide where trap(id)
                        tenantColumn: owner
                        columns: { Id: { type: number } }
                      ByRowFilter:
                        source: shop
                        sql: select id, owner from wide where trap(id)
                        sharedAcrossTenants: true
                        rowFilters: { Owner: owner }
                        columns: { Id: { type: number }, Owner: { type: text } }
                    """).admin("acme");

    private static Reply firstPage(String sort) {
        return ADA.preview("Table", "Wide", "{'visibleColumns': ['Id', 'Trap'], 'sort': ['" + sort + "']}", "");
    }

    @ParameterizedTest
    @CsvSource({"-Amount, 20000", "Count, 1", "Day, 1", "At, 1", "Code, 1"})
    void anIndexServesATablesOrder(String sort, String firstId) {
        firstPage(sort).has("/snapshot/rows/0/id", firstId);
    }

    @ParameterizedTest
    @CsvSource({"ByTenant, acme, 1", "ByTenant, ACME, 2", "ByRowFilter, acme, 1", "ByRowFilter, ACME, 2"})
    void aCollationThatIgnoresCaseServesItsIndexButMixesNoOwners(String query, String owner, String id) {
        assertThat(ADA.admin(owner)
                        .claim("attributes", Map.of("owner", owner))
                        .preview("Table", query, "{}", "")
                        .each("/snapshot/rows", "id"))
                .containsExactly(id);
    }

    @Test
    void withoutOneEveryRowIsRead() {
        firstPage("-Day").has("/status", "'Error'");
    }
}
