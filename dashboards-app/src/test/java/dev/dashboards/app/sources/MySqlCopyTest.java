package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.source.MySqlSource;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlCopyTest {
    @Test
    void aCopyTellsTenantsApartAndCatchesUp() {
        MySqlServer.Database database = MySqlServer.create()
                .execute(
                        "create table sales (tenant varchar(9), id int, amount double, sold_on date, updated_at datetime(6))",
                        "insert into sales values ('a', 1, 0.1, '0000-00-00', '2026-03-01'), ('A', 2, 20, null, '2026-03-01'), ('a ', 3, 300, null, '0000-00-00')");
        var fixture = new LibraryFixture();
        try (DuckDbCopies copies = DuckDbCopies.builder(Scratch.folder()).build()) {
            Dashboards dashboards = fixture.builder
                    .copies(copies)
                    .cacheBytes(0)
                    .source("shop", MySqlSource.of(database.pool(2)))
                    .query(Query.builder("Sales")
                            .source("shop")
                            .table("sales")
                            .tenantColumn("tenant")
                            .idColumn("Id")
                            .column(Column.of("Id", ColumnType.NUMBER))
                            .column(Column.of("Amount", ColumnType.NUMBER))
                            .column(Column.of("Sold_On", ColumnType.DATE))
                            .copy(CopySettings.every(Duration.ofHours(1)).withUpdatedColumn("updated_at"))
                            .build())
                    .build();
            Caller caller = Administrators.of("a");
            WidgetSpec sum = WidgetSpec.builder("Kpi", "Sum")
                    .query("Sales")
                    .configJson("{\"kind\": \"query-aggregate\", \"field\": \"Amount\"}")
                    .build();
            DashboardView view = dashboards.view(caller, LibraryFixture.dashboard(dashboards, caller, List.of(sum)));
            copies.refresh("Sales");
            database.execute("insert into sales values ('a', 4, 0.2, '2026-03-02', '2026-03-02')");
            assertThat(LibraryFixture.render(view)).containsExactly("0.1");

            copies.refresh("Sales");
            assertThat(LibraryFixture.render(view)).containsExactly("0.3");
            assertThat(copies.statuses().get("Sales").reads().fromSource()).isEmpty();
        }
    }
}
