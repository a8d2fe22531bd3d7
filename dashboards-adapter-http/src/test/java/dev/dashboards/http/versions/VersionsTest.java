package dev.dashboards.http.versions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VersionsTest {

    private final Client admin = TestHost.shop().newTenant();
    private final Grafana grafana = new Grafana(admin);
    private final String dashboard = admin.imported("Shop.Overview");
    private final String uid = admin.get(dashboard).text("/uid");
    private final String byUid = "/api/dashboards/uid/" + uid;
    private final String byNumber = "/api/dashboards/id/" + admin.get(dashboard).text("/number");

    private static void rename(Client client, String dashboard, String name) {
        client.put(dashboard, "{'name': '" + name + "', 'layoutColumns': 12, 'layoutRowHeight': 80}")
                .expect(200);
    }

    @Test
    void theListIsNewestFirstFromAVersionDown() {
        IntStream.range(0, 4).forEach(i -> rename(admin.claim("sub", "bo"), dashboard, "Name " + i));
        assertThat(admin.get(byNumber + "/versions?limit=2?start=0").each("", "version", "parentVersion", "createdBy"))
                .containsExactly("5=4=bo", "4=3=bo");
        assertThat(admin.get(byUid + "/versions/?start=2").each("", "id", "message"))
                .containsExactly("2=Renamed the dashboard", "1=Initial save");
        assertThat(admin.send("GET", byUid + "/versions?start=900&limit=1", "{}")
                        .each("", "version"))
                .containsExactly("5");
        admin.get(byUid + "/versions?limit=many").expect(400);
        admin.get(byNumber + "/versions/2")
                .has("/data/title", "'Name 0'")
                .has("/data/version", "2")
                .has("/data/panels/0/gridPos", "{'x': 0, 'y': 0, 'w': 6, 'h': 1}");
    }

    @Test
    void aRestoreAppendsAVersionEvenIfNothingDiffersAndLeavesTheStatus() {
        JsonNode widgets = admin.get(dashboard).at("/widgets");
        admin.delete(dashboard + "/widgets/" + widgets.at("/0/id").asText());
        admin.post(dashboard + "/publish");
        admin.post(byNumber + "/restore", "{'version': 1}").has("/version", "3").has("/slug", "'shop-overview'");
        admin.header("If-Match", "\"2\"")
                .post(byUid + "/restore", "{'version': 3}")
                .expect(412);
        admin.header("If-Match", "\"3\"")
                .post(byUid + "/restore", "{'version': 3}")
                .has("/version", "4");

        assertThat(admin.get(dashboard).has("/status", "'Published'").at("/widgets"))
                .isEqualTo(widgets);
        assertThat(admin.get(byUid + "/versions?limit=2").each("", "restoredFrom", "message"))
                .containsExactly("3=Restored from version 3", "1=Restored from version 1");
    }

    @Test
    void anEarlierVersionCanBeRenderedByAManager() {
        admin.delete(dashboard + "/widgets/" + admin.get(dashboard).text("/widgets/0/id"));
        assertThat(admin.post(dashboard + "/render?version=1").each("/widgets", "title"))
                .containsExactly("Revenue", "Margin", "Sales");
        admin.permitted(Permissions.READ).get(dashboard + "?version=1").expect(403);
        admin.get(dashboard + "?version=3").expect(404);
    }

    @Test
    void whatIsMissingIs404WithGrafanasBody() {
        for (Reply reply : List.of(
                admin.get(byUid + "/versions/2"),
                admin.get(byUid + "/versions/99999999999999999999"),
                admin.get("/api/dashboards/id/0/versions"),
                admin.get("/api/dashboards/id/abc/versions"),
                admin.post(byUid + "/restore", "{'version': 0}"),
                grafana.diff(uid, 1, uid, 2, "'basic'"))) {
            reply.expect(404).has("", "{'message': 'Dashboard version not found'}");
        }
        admin.post(byUid + "/restore", "{}").expect(400);
        admin.post("/api/dashboards/calculate-diff", "{'base': {'version': 1}}").expect(400);
    }

    @Test
    void markupIsTextInBothDiffs() {
        rename(admin, dashboard, "<script>&");
        grafana.editWidget(uid, "Widget:Shop.Overview.Sales", "'titleLocalizationKey': '<script>'");
        for (String type : List.of("'basic'", "'json'")) {
            assertThat(grafana.diff(uid, 1, uid, 3, type).body())
                    .contains("&lt;script&gt;&amp;")
                    .doesNotContain("<script");
        }
    }

    @Test
    void theJsonDiffNumbersEveryLineAndMarksOnlyThoseThatDiffer() {
        rename(admin, dashboard, "New");
        List<String> lines =
                grafana.diff(uid, 1, uid, 2, "'json'").body().lines().toList();
        assertThat(IntStream.range(0, lines.size()))
                .allMatch(i -> lines.get(i).startsWith("<p id=\"l" + (i + 1) + "\" class=\"diff-line diff-json-"));
        assertThat(lines.stream()
                        .filter(line -> !line.contains("diff-json-same"))
                        .map(line -> line.replaceFirst(".*diff-json-", "")))
                .containsExactly(
                        "deleted\">  &quot;title&quot;: &quot;Shop.Overview&quot;,</p>",
                        "added\">  &quot;title&quot;: &quot;New&quot;,</p>");
        assertThat(grafana.diff(uid, 1, uid, 1, "'basic'").expect(200).body()).doesNotContain("diff-group");
    }

    @Test
    void retentionKeepsTheNewestAndTheFirstAndWhoCreatedIt() {
        try (TestHost host = TestHost.start(builder -> builder.keepVersions(2))) {
            Client creator = host.newTenant();
            String kept = creator.blank("Pruned");
            String path = "/api/dashboards/uid/" + creator.get(kept).text("/uid");
            String created = creator.get(path).text("/meta/created");
            IntStream.range(0, 5).forEach(i -> rename(creator.claim("sub", "bo"), kept, "Name " + i));

            assertThat(creator.get(path + "/versions").each("", "version")).containsExactly("6", "5", "1");
            assertThat(creator.get(path + "/versions?start=4&limit=2").each("", "version"))
                    .containsExactly("1");
            creator.get(path)
                    .has("/meta/createdBy", "'ada'")
                    .has("/meta/updatedBy", "'bo'")
                    .has("/meta/created", "'" + created + "'");
            creator.post(path + "/restore", "{'version': 3}").expect(404);
        }
    }
}
