package dev.dashboards.app.benchmark;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.Client;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Two packaged servers by turns: one with 1,000 stored dashboards, and one with 100,000. Each tenant has a hundred. */
class ScaleBenchmark {
    private static final int RUNS = 2_001;

    /** A server, and the dashboards of its tenants as each tenant's name and the dashboard's id. */
    private record Store(Client viewer, List<String> dashboards, Random random) {
        void call(String method, String path) {
            String[] chosen = dashboards.get(random.nextInt(dashboards.size())).split(" ", -1);
            Stopwatch.send(viewer.claim("tenant", chosen[0]), method, path.replace("{id}", chosen[1]), "");
        }
    }

    @Test
    void aHundredTimesAsMany() {
        try (var closer = new Closer()) {
            Store small = store(10, closer);
            Store large = store(1_000, closer);
            for (String round : List.of("warming up: ", "")) {
                for (String route : List.of(
                        "GET /dashboards",
                        "GET /api/search?query=7",
                        "GET /dashboards/{id}",
                        "POST /dashboards/{id}/render")) {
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
    private static Store store(int tenants, Closer closer) {
        TestDatabase database = Invoices.create(10).execute("create index on invoices (tenant)");
        Client viewer = closer.add(Invoices.serve(database)).admin("north").header("Cache-Control", "no-cache");
        viewer.imported("Seven");
        database.execute("""
                        insert into dashboards.dashboard
                        select copy.* from dashboards.dashboard d, generate_series(1, %d) as n, jsonb_populate_record(d, jsonb_build_object(
                            'id', md5(n::text), 'number', n + 1, 'tenant', 't' || mod(n, %d), 'uid', 'u' || n,
                            'name', md5(n::text), 'folded_name', md5(n::text))) as copy;
                        insert into dashboards.dashboard_version
                        select copy.* from dashboards.dashboard d, jsonb_populate_record(
                            (select v from dashboards.dashboard_version v), jsonb_build_object('dashboard_id', d.id)) as copy
                        where d.tenant <> 'north';
                        delete from dashboards.dashboard where tenant = 'north'
                        """.formatted(100 * tenants, tenants)).execute("vacuum analyze");
        return new Store(
                viewer, database.select("select tenant || ' ' || id from dashboards.dashboard"), new Random(1));
    }
}
