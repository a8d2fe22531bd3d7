package dev.dashboards.app.render;

import dev.dashboards.app.support.Client;
import dev.dashboards.app.support.Reply;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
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
                    """).admin("acme");

    private static Reply firstPage(String sort) {
        return ADA.preview("Table", "Wide", "{'visibleColumns': ['Id', 'Trap'], 'sort': ['" + sort + "']}", "");
    }

    @ParameterizedTest
    @CsvSource({"-Amount, 20000", "Count, 1", "Day, 1", "At, 1", "Code, 1"})
    void anIndexServesATablesOrder(String sort, String firstId) {
        firstPage(sort).has("/snapshot/rows/0/id", firstId);
    }

    @Test
    void withoutOneEveryRowIsRead() {
        firstPage("-Day").has("/status", "'Error'");
    }
}
