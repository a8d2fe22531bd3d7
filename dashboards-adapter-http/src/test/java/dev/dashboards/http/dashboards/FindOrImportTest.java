package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FindOrImportTest {
    private static final String OVERVIEW = "/dashboards/from-definition/Shop.Overview";

    private final Client admin = TestHost.shop().newTenant();
    private final Client reader = admin.claim("sub", "cy").permitted(Permissions.READ);

    @Test
    void theFirstCallImportsAndLaterOnesFindTheSameForReadersToo() {
        reader.put(OVERVIEW, "").expect(403);
        Reply first = admin.put(OVERVIEW, "").expect(201);

        assertThat(admin.put(OVERVIEW, "").expect(200).body()).isEqualTo(first.body());
        assertThat(reader.put(OVERVIEW, "")
                        .expect(200)
                        .has("/canManage", "false")
                        .text("/id"))
                .isEqualTo(first.text("/id"));
        assertThat(TestHost.shop().newTenant().put(OVERVIEW, "").expect(201).text("/id"))
                .isNotEqualTo(first.text("/id"));
        admin.put("/dashboards/from-definition/Missing", "").expect(404);
    }

    @Test
    void anEarlierImportCountsUnlessItIsArchivedBesideAnotherAndAGridDoesNot() {
        admin.permitted("Team.Edit")
                .post("/api/v3/grids", "{'_links': {'page': {'href': '/team/overview'}}}")
                .expect(201);
        String older = admin.imported("Shop.Overview");
        String newer = admin.imported("Shop.Overview");
        Supplier<String> found = () -> "/dashboards/"
                + admin.permitted(Permissions.MANAGE, "Team.Edit")
                        .put(OVERVIEW, "")
                        .expect(200)
                        .text("/id");
        assertThat(found.get()).isEqualTo(older);

        admin.post(older + "/archive");
        assertThat(found.get()).isEqualTo(newer);

        admin.post(newer + "/archive");
        assertThat(found.get()).isEqualTo(older);
    }

    @Test
    void aTokenForAnotherDashboardFindsNothing() {
        admin.put(OVERVIEW, "").expect(201);

        admin.permitted("dashboards:read@dashboards:uid:other")
                .put(OVERVIEW, "")
                .expect(403);
    }

    @Test
    void aDocumentThatTookItsUidIsNotMistakenForIt() {
        String uid = TestHost.shop().newTenant().put(OVERVIEW, "").text("/uid");
        admin.post("/api/dashboards/db", "{'dashboard': {'uid': '" + uid + "', 'title': 'Copied from another tenant'}}")
                .expect(200);

        assertThat(admin.put(OVERVIEW, "").expect(201).has("/widgetCount", "3").text("/uid"))
                .isNotEqualTo(uid);
    }
}
