package dev.dashboards.app.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Query;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.jdbi.store.StorageQuota;
import dev.dashboards.renderers.BuiltInRenderers;
import io.javalin.Javalin;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's Java snippets that belong to no example project. */
class SnippetsTest {

    private final DataSource dataSource = TestDatabase.create()
            .execute("create table orders as select 'acme' as account, 12 as total union select 'globex', 5")
            .dataSource();
    private final Executor executor = Runnable::run;
    private final Authenticator login = request -> Optional.of(
            Caller.builder("ada", "acme").permissions(Permissions.MANAGE).build());

    @Test
    void theLinesOfTheReadmeServeATenantsRows() {
        Dashboards dashboards = Dashboards.builder()
                .store(PostgresStore.migrate(dataSource))
                .source("shop", PostgresSource.of(dataSource))
                .query(Query.builder("Orders")
                        .source("shop")
                        .table("orders")
                        .tenantColumn("account")
                        .column(Column.of("Total", "total", ColumnType.NUMBER))
                        .build())
                .renderers(BuiltInRenderers.all())
                .executor(executor)
                .build();
        Javalin app = Javalin.create(config -> config.registerPlugin(new DashboardsPlugin(dashboards, login)));

        withServer(
                app,
                user -> user.preview("Kpi", "Orders", "{'kind': 'query-aggregate', 'field': 'Total'}", "")
                        .has("/snapshot/value", "12"));
    }

    @Test
    void aCopyAnswersOnceItIsWhole(@TempDir Path folder) {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        DashboardsBuilder builder = Dashboards.builder()
                .store(PostgresStore.migrate(dataSource))
                .source("shop", PostgresSource.of(dataSource))
                .renderers(BuiltInRenderers.all())
                .executor(executor);
        DuckDbCopies copies = DuckDbCopies.builder(folder)
                .sourceIdentity("shop", "shop-db.internal/shop")
                .build();
        builder.copies(copies)
                .scheduler(scheduler)
                .query(Query.builder("Orders")
                        .source("shop")
                        .table("orders")
                        .tenantColumn("account")
                        .column(Column.of("Total", "total", ColumnType.NUMBER))
                        .copy(CopySettings.every(Duration.ofMinutes(5)))
                        .build());

        try (copies) {
            withServer(builder, user -> {
                copies.refresh("Orders");
                Reply widget = user.preview("Kpi", "Orders", "{'kind': 'query-aggregate', 'field': 'Total'}", "");
                assertThat(widget.has("/snapshot/value", "12").at("/dataAsOf").isTextual())
                        .isTrue();
            });
        } finally {
            scheduler.shutdownNow();
        }
    }

    @Test
    void aPageRuleAdmitsOnlyMembers() {
        DashboardsBuilder builder =
                Dashboards.builder().store(PostgresStore.migrate(dataSource)).executor(executor);
        builder.page(PageDefinition.builder("/projects/{id}/overview")
                .rule((caller, path) -> isMember(caller.subject(), path.get("id")) ? PageAccess.EDIT : PageAccess.NONE)
                .build());

        withServer(builder, user -> {
            user.post("/api/v3/grids", "{'_links': {'page': {'href': '/projects/7/overview'}}}")
                    .expect(201);
            user.post("/api/v3/grids", "{'_links': {'page': {'href': '/projects/8/overview'}}}")
                    .expect(422);
        });
    }

    @Test
    void aQuotaRefusesTheDashboardPastIt() {
        DashboardsBuilder builder = Dashboards.builder().executor(executor);
        StorageQuota quota = StorageQuota.defaults().bytesPerTenant(20L << 30).dashboardsPerTenant(2);
        builder.store(PostgresStore.migrate(dataSource).withQuota(quota));

        withServer(builder, user -> {
            user.blank("First");
            user.blank("Second");
            assertThat(user.post("/dashboards", "{'name': 'Third'}").expect(422).body())
                    .contains("quota");
        });
    }

    private static boolean isMember(String user, String project) {
        return user.equals("ada") && project.equals("7");
    }

    private void withServer(DashboardsBuilder builder, Consumer<Client> test) {
        withServer(Javalin.create(config -> config.registerPlugin(new DashboardsPlugin(builder.build(), login))), test);
    }

    private static void withServer(Javalin app, Consumer<Client> test) {
        app.start("127.0.0.1", 0);
        try {
            test.accept(new Client("http://127.0.0.1:" + app.port()));
        } finally {
            app.stop();
        }
    }
}
