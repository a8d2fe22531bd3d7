package dev.dashboards.app.demo;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.startup.Build;
import dev.dashboards.app.startup.Imports;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Listing;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.page.PageDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Two made-up shops and a week of real earthquakes, in the schema {@code dashboards_demo} of the store's database. */
public final class Demo {

    public static final List<String> TENANTS = List.of("acme", "globex");

    private static final String WORKSPACE = "Demo.Workspace";
    private static final Map<String, String> NAMES = Map.of(
            "Demo.Sales",
            "Sales overview",
            "Demo.Growth",
            "Growth",
            "Demo.Products",
            "Products",
            "Demo.Earthquakes",
            "Earthquakes",
            WORKSPACE,
            "Workspace");
    private static final int POOL_SIZE = 4;

    private Demo() {}

    /** Creates the data if it is not there, and declares it. */
    public static void install(DatabaseAddress address, Configuration configuration) {
        Migrations.run(address, () -> Jdbi.create(address::connect).inTransaction(Demo::createData));
        configuration
                .source("demo", address, POOL_SIZE)
                .read("demo.yaml", Build.resource("demo/demo.yaml"), Path.of(""));
        configuration.read("analysis.yaml", Build.resource("demo/analysis.yaml"), Path.of(""));
        declareMyPage(configuration);
    }

    /** Gives each tenant that has no dashboard yet a published copy of each. */
    public static void importDashboards(Dashboards dashboards) {
        for (String tenant : TENANTS) {
            Caller admin = Administrators.of(tenant);
            if (dashboards.find(admin).list(new Listing(null, 0, 1)).totalCount() == 0) {
                Imports.importMissing(dashboards, admin, new TreeMap<>(NAMES));
            }
        }
    }

    private static void declareMyPage(Configuration configuration) {
        PageDefinition page = PageDefinition.builder(PageDefinition.MY_PAGE)
                .defaultDefinition(WORKSPACE)
                .build();
        try {
            configuration.builder().page(page);
        } catch (InvalidInputException declaredAlready) {
            // The operator's own declaration holds.
        }
    }

    private static boolean createData(Handle handle) {
        handle.execute("select pg_advisory_xact_lock(hashtext('dashboards_demo'))");
        boolean missing = handle.createQuery("select to_regnamespace('dashboards_demo') is null")
                .mapTo(boolean.class)
                .one();
        if (missing) {
            handle.createScript(Build.resource("demo/data.sql")).execute();
            handle.createUpdate(Build.resource("demo/earthquakes.sql"))
                    .bind("feed", Build.resource("demo/earthquakes.json"))
                    .execute();
        }
        if (handle.createQuery("select to_regclass('dashboards_demo.aged_sale') is null")
                .mapTo(boolean.class)
                .one()) {
            handle.createScript(Build.resource("demo/details.sql")).execute();
        }
        return missing;
    }
}
