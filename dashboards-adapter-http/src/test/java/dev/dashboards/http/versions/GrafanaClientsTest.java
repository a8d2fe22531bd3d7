package dev.dashboards.http.versions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The calls that grafana-client and grafana_api_sdk make, and what they require of the replies. */
class GrafanaClientsTest {
    private final Client admin = TestHost.shop().newTenant();

    @Test
    void theyCanConnectAndReadTheHomeDashboard() {
        assertThat(admin.get("/api/frontend/settings").expect(200).text("/buildInfo/version"))
                .as("a version that Python can compare")
                .matches("\\d+\\.\\d+\\.\\d+");
        admin.get("/api/dashboards/home").expect(200).has("/dashboard/panels", "[]");
        TestHost.shop().anonymous().get("/api/frontend/settings").expect(401);
        try (TestHost host = TestHost.start(builder -> {}, new HttpOptions().health("1.2", "abc1234"))) {
            host.anonymous().get("/api/health").has("", "{'database': 'ok', 'version': '1.2', 'commit': 'abc1234'}");
        }
    }

    @Test
    void theSdkSavesIntoTheGeneralFolderOfAnEmptyTenantAndFindsOnlyWhatIsThere() {
        admin.get("/api/folders?limit=1000").has("", "[]");
        admin.get("/api/search?folderIds=0").has("", "[]");
        String save = "{'dashboard': {'title': 'Sales'}, 'message': 'm', 'overwrite': false, %s}";
        String uid = admin.post("/api/dashboards/db", save.formatted("'folderUid': ''"))
                .has("/status", "'success'")
                .text("/uid");
        String folder = admin.post("/api/folders", "{'title': 'Finance'}").text("/uid");
        admin.post("/api/dashboards/db", save.formatted("'folderUid': '" + folder + "'"))
                .expect(200);

        for (String general : List.of("folderUIDs=", "folderIds=0")) {
            assertThat(admin.get("/api/search?" + general + "&query=Sales").each("", "uid"))
                    .containsExactly(uid);
        }
    }

    @Test
    void theyChangeAnAnnotationWithNullsForWhatStays() {
        String uid = admin.get(admin.blank("Noted")).text("/uid");
        String annotation = "/api/annotations/"
                + admin.post(
                                "/api/annotations",
                                "{'dashboardUID': '" + uid + "', 'time': 1000, 'text': 'One', 'tags': ['a']}")
                        .text("/id");
        Supplier<List<String>> listed = () -> admin.get("/api/annotations").each("", "time", "timeEnd", "text");

        admin.patch(annotation, "{'time': 5000, 'timeEnd': null, 'text': null}")
                .has("", "{'message': 'Annotation patched'}");
        assertThat(listed.get()).containsExactly("5000=5000=One");
        assertThat(admin.get("/api/annotations?tags=a").at("")).hasSize(1);
        admin.get("/api/annotations?tags=a&tags=z").has("", "[]");
        admin.get("/api/annotations?tags=y&tags=z&matchAny=true").has("", "[]");
        assertThat(admin.get("/api/annotations?tags=a&tags=z&matchAny=True").at(""))
                .hasSize(1);
        assertThat(admin.get("/api/annotations?matchAny=true").at("")).hasSize(1);

        admin.put(annotation, "{'time': null, 'timeEnd': 6000, 'tags': [], 'text': 'Two'}")
                .has("", "{'message': 'Annotation updated'}");
        assertThat(listed.get()).containsExactly("5000=6000=Two");
        admin.get("/api/annotations?tags=a").has("", "[]");
        admin.get("/api/annotations?type=alert").has("", "[]");

        admin.put(annotation, "{'time': 1}").expect(400);
        admin.patch(annotation, "{'time': 7000}").expect(400);
        admin.permitted(Permissions.READ).patch(annotation, "{'text': 'No'}").expect(403);
        TestHost.shop().newTenant().patch(annotation, "{'text': 'No'}").expect(404);
        assertThat(listed.get()).containsExactly("5000=6000=Two");
    }

    @Test
    void aRouteThatWeLackAnswersInTheFormatOfItsApi() {
        try (TestHost host = TestHost.start(builder -> {}, new HttpOptions().basePath("/api/analytics"))) {
            Client caller = host.newTenant();

            caller.get("/api/datasources").expect(404).has("", "{'message': 'Not found'}");
            assertThat(caller.get("/api/v3/users").expect(404).text("/errorIdentifier"))
                    .endsWith(":NotFound");
            caller.get("/dashboards/no/such/route").expect(404).has("/status", "404");
        }
    }
}
