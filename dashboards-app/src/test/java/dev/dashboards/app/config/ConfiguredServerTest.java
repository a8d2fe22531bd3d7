package dev.dashboards.app.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the file declares reaches the running server. The library's own tests show what each declaration then does. */
class ConfiguredServerTest {

    private static final String GRIDS = "/api/v3/grids";
    private static final String SHORTCUT =
            "{'widget': {'type': 'shortcut', 'title': {'en': 'a'}, 'icon': {'url': '/a.svg'}, 'target': {'url': '/a'}}}";

    private final Client admin = TestServer.shop().newTenant();

    private static String on(String page) {
        return "{'_links': {'page': {'href': '" + page + "'}}}";
    }

    @Test
    void definitionsQueriesMetricsAndMessages() {
        assertThat(admin.get("/dashboards/catalog").each("", "name", "version", "category", "widgetCount", "viewCount"))
                .containsExactly("Shop.Tabs=1.0.0=General=1=2", "Shop.Overview=1.10=Finance=3=1");
        admin.get(admin.imported("Shop.Overview"))
                .has("/defaultPeriod", "'mtd'")
                .has("/widgets/1/placement", "{'x': 6, 'y': 0, 'width': 6, 'height': 1}");
        assertThat(admin.get("/dashboards/queries").each("", "name"))
                .contains("Sales")
                .doesNotContain("GuardedSales", "RegionalSales");
        assertThat(admin.get("/dashboards/metrics").each("", "name", "valueKind"))
                .containsExactly("Revenue=Currency", "Unpaid=Count");
        admin.get("/interface-messages.json").has("", "{'eo': {'greeting': 'Saluton'}}");
    }

    @Test
    void aPageWithBothPermissionsItsKindsAndItsDefault() {
        admin.permitted("Team.Read", Permissions.MANAGE)
                .post(GRIDS, on("/team/overview"))
                .expect(422);

        Reply grid =
                admin.permitted("Team.Edit").post(GRIDS, on("/team/overview")).expect(201);

        assertThat(grid.each("/widgets", "title")).containsExactly("Revenue", "Margin");
        admin.permitted("Team.Read").get(grid.header("Location")).expect(200);
        admin.get(grid.header("Location")).expect(404);
    }

    @Test
    void aPageWithOnlyAViewPermissionIsEditedByManagersWhoHaveIt() {
        String body = on("/projects/a/overview");

        admin.post(GRIDS, body).expect(422);
        admin.permitted("Projects.Read").post(GRIDS, body).expect(422);
        admin.permitted("Projects.Read", Permissions.MANAGE).post(GRIDS, body).expect(201);
    }

    @Test
    void appsAndHomeFeatures() {
        admin.claim("app", "trusty")
                .patch("/dash/api/widget-registrations/trusty/a", SHORTCUT)
                .expect(200);

        admin.preview("trusty/a", "", "{}", "")
                .has("/snapshot/app", "{'name': 'trusty', 'baseUrl': 'https://trusty.example.com', 'trusted': true}");
        assertThat(admin.header("Accept-Language", "de")
                        .get("/dash/api/widgets")
                        .each("", "id", "title"))
                .contains("mail-inbox-all=Posteingang");
    }

    @Test
    void retentionAndTheRateLimitOfRegistrations() {
        Client ada = TestServer.start(
                        TestDatabase.create(), "history: { keepVersions: 2 }\nlimits: { registrationsPerMinute: 2 }")
                .newTenant();
        String dashboard = ada.blank("Pruned");
        IntStream.range(0, 4).forEach(i -> ada.post(dashboard + "/widgets", Client.widget("Text", "{}", "")));

        assertThat(ada.get("/api/dashboards/uid/" + ada.get(dashboard).text("/uid") + "/versions")
                        .each("", "version"))
                .containsExactly("5", "4", "1");
        assertThat(IntStream.range(0, 3)
                        .map(i -> ada.claim("app", "mail")
                                .patch("/dash/api/widget-registrations/mail/a", SHORTCUT)
                                .status()))
                .containsExactly(200, 200, 429);
    }
}
