package dev.dashboards.app.benchmark;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** A table of invoices, its dashboards, and the plain query that each widget stands for. */
final class Invoices {
    static final String BY_CUSTOMER =
            "select customer, sum(amount) from invoices where tenant = ? group by 1 order by 1";

    /** By the widgets' slugs. */
    static final Map<String, String> PLAIN = plain();

    static final String CONFIGURATION = """
            sources: { billing: { url: "${DASHBOARDS_DATABASE_URL}" } }
            queries:
              Invoices:
                source: billing
                table: invoices
                tenantColumn: tenant
                timeColumn: IssuedAt
                idColumn: Id
                columns:
                  Id: { type: number }
                  Status: { type: text }
                  Region: { type: text }
                  Customer: { type: text }
                  IssuedAt: { sql: issued_at, type: timestamp }
                  Amount: { type: number }
            metrics:
              Revenue: { query: Invoices, aggregation: Sum, field: Amount }
              Open: { query: Invoices, aggregation: Count, filters: { Status: Open } }
              Average: { query: Invoices, aggregation: Avg, field: Amount }
            dashboards:
              Seven:
                widgets:
                  - &a { slug: Revenue, type: Kpi, metric: Revenue }
                  - &b { slug: Open, type: Kpi, metric: Open }
                  - &c { slug: Average, type: Kpi, metric: Average }
                  - &d { slug: Status, type: Chart, query: Invoices, config: { groupBy: Status, field: Amount } }
                  - &e { slug: Region, type: Chart, query: Invoices, config: { groupBy: Region, field: Amount } }
                  - &f { slug: Month, type: Chart, query: Invoices, config: { groupBy: IssuedAt, timeBucket: Month, field: Amount } }
                  - &g { slug: Pivot, type: Pivot, query: Invoices, config: { rowFields: [Region], columnFields: [Status], valueField: Amount } }
              Eight:
                widgets: [*a, *b, *c, *d, *e, *f, *g,
                  &h { slug: Table, type: Table, query: Invoices, config: { visibleColumns: [Id, Customer, Amount], sort: [-Amount], pageSize: 20 } }]
              Nine:
                widgets: [*a, *b, *c, *d, *e, *f, *g, *h,
                  { slug: Customer, type: Chart, query: Invoices, config: { groupBy: Customer, field: Amount } }]
            limits: { requestsPerMinute: 0, widgetSeconds: 120 }
            """;

    private Invoices() {}

    /** Two years of one tenant, in random order, with no index but the primary key and no extended statistics. */
    static TestDatabase create(int rows) {
        return TestDatabase.create()
                .execute("""
                        select setseed(0.5);
                        create table invoices as
                        select n::bigint as id, 'north' as tenant,
                               (array['Paid', 'Open', 'Overdue', 'Draft', 'Void'])[1 + floor(random() * 5)] as status,
                               'Region ' || floor(random() * 8) as region, 'Customer ' || floor(random() * 5000) as customer,
                               timestamptz '2024-01-01Z' + random() * interval '730 days' as issued_at,
                               (random() * 1000)::numeric(12, 2) as amount
                        from generate_series(1, %d) as n;
                        alter table invoices add primary key (id)
                        """.formatted(rows))
                .execute("vacuum analyze invoices")
                .execute("checkpoint");
    }

    static Jar serve(TestDatabase database) {
        var environment = Map.of("DASHBOARDS_DATABASE_URL", database.url(), "DASHBOARDS_JWT_SECRET", TestServer.SECRET);
        return Jar.run(
                environment,
                "serve",
                "--port",
                "0",
                "--config",
                Scratch.file("invoices.yaml", CONFIGURATION).toString());
    }

    /** How many statements read the invoices meanwhile, by PostgreSQL's own log. */
    static long countStatements(TestDatabase database, Runnable work) {
        LongSupplier logged = () -> database.select("select pg_read_file('../postgres.log')")
                .get(0)
                .lines()
                .filter(line -> line.contains("from \"invoices\""))
                .count();
        database.execute("alter system set log_statement = 'all'").execute("select pg_reload_conf()");
        long before = logged.getAsLong();
        work.run();
        database.execute("alter system reset log_statement").execute("select pg_reload_conf()");
        return logged.getAsLong() - before;
    }

    private static Map<String, String> plain() {
        String from = " from invoices where tenant = ?";
        Map<String, String> plain = new LinkedHashMap<>();
        plain.put("Revenue", "select sum(amount)" + from);
        plain.put("Open", "select count(*)" + from + " and status = 'Open'");
        plain.put("Average", "select avg(amount)" + from);
        plain.put("Status", "select status, sum(amount)" + from + " group by 1 order by 1");
        plain.put("Region", "select region, sum(amount)" + from + " group by 1 order by 1");
        plain.put("Month", "select date_trunc('month', issued_at), sum(amount)" + from + " group by 1 order by 1");
        plain.put("Pivot", "select region, status, sum(amount)" + from + " group by 1, 2 order by 1, 2");
        plain.put("Table", "select id, customer, amount" + from + " order by amount desc, id limit 20");
        return plain;
    }
}
