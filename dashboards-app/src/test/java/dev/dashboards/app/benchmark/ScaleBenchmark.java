package dev.dashboards.app.benchmark;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.Client;
import dev.dashboards.jdbi.store.PostgresStore;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Two packaged servers by turns, one with many more stored dashboards than the other. */
class ScaleBenchmark {
    private static final int RUNS = 501;

    /** A server, and the dashboards of its tenants as each tenant's name and the dashboard's id. */
    private record Store(Client viewer, List<String> dashboards, Random random) {
        void call(String method, String path) {
            String[] chosen = dashboards.get(random.nextInt(dashboards.size())).split(" ", -1);
            Stopwatch.send(viewer.claim("tenant", chosen[0]), method, path.replace("{id}", chosen[1]), "");
        }
    }

    @Test
    void aHundredTimesAsManyTenants() {
        compare(
                10,
                1_000,
                100,
                100,
                "GET /dashboards",
                "GET /api/search?query=7",
                "GET /dashboards/{id}",
                "POST /dashboards/{id}/render");
    }

    /** Each name has one of 20 topics, one of 50 places and a number. One word is in every name. */
    @Test
    void tenTimesAsManyInOneTenant() {
        compare(
                1,
                1,
                1_000,
                10_000,
                "GET /dashboards",
                "GET /dashboards?status=Published",
                "GET /dashboards?query=topic07",
                "GET /dashboards?query=place07+topic07",
                "GET /dashboards?query=nowhere",
                "GET /dashboards?query=report",
                "GET /api/search?limit=50&query=topic07");
    }

    private static void compare(int fewTenants, int manyTenants, int fewEach, int manyEach, String... routes) {
        try (var closer = new Closer()) {
            Store small = store(fewTenants, fewEach, closer);
            Store large = store(manyTenants, manyEach, closer);
            for (String round : List.of("warming up: ", "")) {
                for (String route : routes) {
                    String[] parts = route.split(" ", -1);
                    Stopwatch.inTurn(
                            round + route,
                            RUNS,
                            () -> small.call(parts[0], parts[1]),
                            () -> large.call(parts[0], parts[1]));
                }
            }
        }
    }

    /**
     * Copies one imported dashboard in SQL, with the tenants' rows mixed as they would be after years. Nothing is
     * cached.
     */
    private static Store store(int tenants, int each, Closer closer) {
        TestDatabase database = Invoices.create(10).execute("create index on invoices (tenant)");
        Client viewer = closer.add(Invoices.serve(database)).admin("north").header("Cache-Control", "no-cache");
        viewer.imported("Seven");
        database.execute("""
                        insert into dashboards.dashboard
                        select copy.* from dashboards.dashboard d, generate_series(1, %d) as n,
                          concat('report ', md5(n::text), ' topic', to_char(mod(n, 20), 'FM00'),
                            ' place', to_char(mod(n / 20, 50), 'FM00')) as title,
                          jsonb_populate_record(d, jsonb_build_object(
                            'id', md5(n::text), 'number', n + 1, 'tenant', 't' || mod(n, %d), 'uid', 'u' || n,
                            'name', title, 'folded_name', title, 'search_text', null,
                            'status', case when mod(n, 7) = 0 then 'DRAFT' else 'PUBLISHED' end)) as copy;
                        insert into dashboards.dashboard_version
                        select copy.* from dashboards.dashboard d, jsonb_populate_record(
                            (select v from dashboards.dashboard_version v), jsonb_build_object('dashboard_id', d.id)) as copy
                        where d.tenant <> 'north';
                        delete from dashboards.dashboard where tenant = 'north'
                        """.formatted(each * tenants, tenants));
        // It indexes the rows for searching.
        PostgresStore.migrate(database.dataSource());
        database.execute("vacuum full").execute("vacuum analyze");
        return new Store(
                viewer, database.select("select tenant || ' ' || id from dashboards.dashboard"), new Random(1));
    }
}
