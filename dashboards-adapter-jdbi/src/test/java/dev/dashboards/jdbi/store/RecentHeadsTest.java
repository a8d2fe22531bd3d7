package dev.dashboards.jdbi.store;

import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static dev.dashboards.domain.testkit.TestTenant.draft;
import static dev.dashboards.domain.testkit.TestTenant.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.testkit.TestTenant;
import dev.dashboards.jdbi.support.TestPostgres;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** One server has read a dashboard, and another changes it. */
class RecentHeadsTest {
    private static final DataSource DATABASE = TestPostgres.create().dataSource();

    private final TestTenant writer = new TestTenant(PostgresStore.migrate(DATABASE));
    private final TestTenant reader = new TestTenant(PostgresStore.open(DATABASE), writer.name());

    @Test
    void anUnchangedDashboardIsNotParsedAgainAndStaysItsTenants() {
        Dashboard added = writer.add(
                draft(writer.identity(null), named("Sales").withDocument(new Document("{}", Map.of(), List.of()))));
        Content first = reader.find(added).orElseThrow().content();

        assertThat(reader.find(added).orElseThrow().content()).isSameAs(first);
        // More tenants than slots, so that some share the slot of the dashboard.
        for (int i = 0; i < 256; i++) {
            assertThat(new TestTenant(reader.store(), "tenant " + i).find(added))
                    .isEmpty();
        }
    }

    @Test
    void everyChangeShowsInTheNextRead() {
        Dashboard added = writer.add("Sales");
        List<UnaryOperator<Dashboard>> changes = List.of(
                same -> same,
                before -> before.save(Content.blank("Sales", new Layout(6, 40)), STAMP, ""),
                Dashboard::publish,
                Dashboard::archive,
                Dashboard::restore);
        for (UnaryOperator<Dashboard> change : changes) {
            Dashboard changed = writer.update(added, change);
            assertThat(reader.find(added)).contains(changed);
        }

        writer.delete(added);
        assertThat(reader.find(added)).isEmpty();
    }

    @Test
    void aUidThatIsUsedAgainNamesTheNewDashboard() {
        DashboardStore store = reader.store().dashboards();
        Dashboard first = writer.add(draft(writer.identity("sales"), named("Sales")));
        assertThat(store.find(writer.name(), DashboardRef.uid("sales"))).contains(first);

        writer.delete(first);
        Dashboard second = writer.add(draft(writer.identity("sales"), named("Sales")));

        assertThat(store.find(writer.name(), DashboardRef.uid("sales"))).contains(second);
    }
}
