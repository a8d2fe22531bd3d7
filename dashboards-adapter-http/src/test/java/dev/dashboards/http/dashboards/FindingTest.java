package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
    private final Client ada = TestHost.shop().newTenant();
    private final Reply folder =
            ada.post("/api/folders", "{'uid': 'sales', 'title': ' Sales '}").expect(200);
    private final String filed = "/dashboards/"
            + ada.post("/dashboards", "{'name': 'Café revenue', 'folderUid': 'sales', 'tags': ['emea', ' emea', 'Q1']}")
                    .expect(201)
                    .text("/id");
    private final String loose = ada.blank("Costs");

    @Test
    void theListNarrowsByWordsTagsFoldersStarsAndUids() {
        ada.permitted(Permissions.READ).put(loose + "/star", "").expect(204);

        ada.get(filed)
                .has("/tags", "['emea', 'Q1']")
                .has("/folderTitle", "'Sales'")
                .has("/starred", "false");
        assertThat(listed("query=EMEA+cafe")).containsExactly("Café revenue");
        assertThat(listed("tag=emea&tag=Q1")).containsExactly("Café revenue");
        assertThat(listed("folderUid=sales")).containsExactly("Café revenue");
        assertThat(listed("folderUid=general")).containsExactly("Costs");
        assertThat(listed("folderUid=nowhere")).isEmpty();
        assertThat(listed("starred=true")).containsExactly("Costs");
        assertThat(listed("starred=false")).hasSize(2);
        assertThat(listed(
                        "uid=gone&uid=" + ada.get(loose).has("/starred", "true").text("/uid")))
                .containsExactly("Costs");
        ada.claim("sub", "bo").get("/dashboards?starred=true").has("/totalCount", "0");
        assertThat(ada.get("/dashboards?starred=yes").faults()).containsExactly("starred");
        ada.delete(loose + "/star").expect(204);
        assertThat(listed("starred=true")).isEmpty();
    }

    @Test
    void grafanasSearchHonoursEveryParameterAndMatchesTitlesAlone() {
        ada.put(filed + "/star", "").expect(204);

        assertThat(found("dashboardIds=" + ada.get(loose).text("/number") + "&dashboardIds=0"))
                .containsExactly("Costs");
        assertThat(found("folderIds=" + folder.text("/id"))).containsExactly("Café revenue");
        assertThat(found("folderIds=0")).containsExactly("Costs");
        assertThat(found("folderUIDs=sales")).containsExactly("Café revenue");
        assertThat(found("starred=true")).containsExactly("Café revenue");
        assertThat(found("type=dash-folder&query=sal")).containsExactly("Sales");
        for (String nothing : List.of(
                "folderIds=999999",
                "folderUIDs=x",
                "dashboardIds=999999",
                "folderIds=0&folderUIDs=sales",
                "query=emea")) {
            assertThat(found(nothing)).as(nothing).isEmpty();
        }
        ada.get("/api/search?dashboardIds=1,2").expect(400);
        ada.get("/api/search?starred=true").has("/0/isStarred", "true").has("/0/folderTitle", "'Sales'");
    }

    @Test
    void aFolderIsRenamedAtItsVersionAndDeletedOnlyWhenEmpty() {
        ada.put("/api/folders/sales", "{'title': 'Revenue', 'version': 1}").has("/version", "2");
        ada.put("/api/folders/sales", "{'title': 'Late', 'version': 1}")
                .expect(412)
                .has("/status", "'version-mismatch'");
        ada.post("/api/folders", "{'title': 'REVENUE'}").expect(409);
        for (String bad : List.of(
                "{'title': ' '}",
                "{'title': 'A', 'uid': 'a b'}",
                "{'title': 'A', 'uid': 'general'}",
                "{'title': 'A', 'parentUid': 'sales'}")) {
            ada.post("/api/folders", bad).expect(400);
        }
        ada.get("/api/folders/id/" + folder.text("/id")).has("/title", "'Revenue'");

        ada.post(filed + "/archive").has("/folderTitle", "'Revenue'");
        ada.delete("/api/folders/sales").expect(409);
        ada.put(filed + "/folder", "{'folderUid': null}")
                .has("/folderUid", "null")
                .has("/version", "1");
        ada.delete("/api/folders/sales").expect(200);
        assertThat(ada.put(filed + "/folder", "{'folderUid': 'sales'}").faults())
                .containsExactly("folderUid");
    }

    @Test
    void aCallerWhoReadsOneDashboardLearnsNoOtherFolderOrTag() {
        Client guest = ada.permitted(
                Permissions.scoped(Permissions.READ, ada.get(loose).text("/uid")));

        guest.get("/api/folders").has("", "[]");
        guest.get("/api/folders/sales").expect(404);
        guest.get("/dashboards/tags").has("", "[]");
        guest.get("/dashboards?folderUid=sales").has("/totalCount", "0");
        ada.get("/api/dashboards/tags").has("", "[{'term': 'emea', 'count': 1}, {'term': 'Q1', 'count': 1}]");
    }

    @Test
    void aSaveMovesADashboardOnlyIfItNamesAFolderAndARestoreNever() {
        String save = "{'overwrite': true, 'dashboard': {'uid': 'doc', 'title': 'Doc', 'folderUid': 'kept'}";

        ada.post("/api/dashboards/db", save + ", 'folderUid': 'nowhere'}").expect(400);
        TestHost.shop()
                .newTenant()
                .post("/api/dashboards/db", save + ", 'folderUid': 'sales', 'folderId': 7}")
                .expect(200);
        ada.post("/api/dashboards/db", save + ", 'folderUid': 'sales', 'folderId': 0}")
                .has("/version", "1");
        ada.post("/api/dashboards/db", save + "}").expect(200);
        ada.get("/api/dashboards/uid/doc")
                .has("/meta/folderId", folder.text("/id"))
                .has("/dashboard/folderUid", "'kept'");
        ada.post("/api/dashboards/db", save + ", 'folderId': 0}").expect(200);
        ada.post("/api/dashboards/uid/doc/restore", "{'version': 1}").expect(200);
        ada.get("/api/dashboards/uid/doc").has("/meta/folderUid", "''");
        ada.put(loose + "/content", "{'name': 'Costs', 'widgets': [], 'folderUid': 'sales', 'tags': ['x']}")
                .has("/version", "2")
                .has("/folderUid", "'sales'")
                .has("/tags", "['x']");
    }

    @Test
    void tagsAreVersionedAndSurviveOtherEdits() {
        String uid = ada.get(filed).text("/uid");

        ada.put(filed + "/tags", "{'tags': ['apac']}").has("/version", "2");
        ada.put(filed + "/tags", "{'tags': ['apac']}").has("/version", "2");
        ada.put(filed + "/content", "{'name': 'Renamed', 'widgets': []}").has("/tags", "['apac']");
        assertThat(ada.put(filed + "/tags", "{'tags': ['" + "x".repeat(51) + "']}")
                        .faults())
                .containsExactly("tags");
        ada.get("/api/dashboards/uid/" + uid).has("/dashboard/tags", "['apac']");
        ada.post("/api/dashboards/uid/" + uid + "/restore", "{'version': 1}").expect(200);
        assertThat(listed("query=emea")).containsExactly("Café revenue");
    }

    @Test
    void aDuplicateIsADraftWithNewWidgetsAndWithoutShareStarOrHistory() {
        String original = ada.imported("Shop.Overview");
        ada.put(original + "/tags", "{'tags': ['a']}").expect(200);
        ada.put(original + "/folder", "{'folderUid': 'sales'}").expect(200);
        ada.put(original + "/star", "").expect(204);
        ada.post(original + "/publish").expect(200);
        Link.to(ada, original, "");

        String copy = ada.post(original + "/duplicate").expect(201).header("Location");

        Reply was = ada.get(original);
        Reply is = ada.get(copy)
                .has("/status", "'Draft'")
                .has("/version", "1")
                .has("/starred", "false")
                .has("/tags", "['a']")
                .has("/folderUid", "'sales'")
                .has("/defaultPeriod", "'mtd'");
        assertThat(is.text("/name")).isEqualTo(was.text("/name") + " (copy)");
        assertThat(is.each("/widgets", "widgetType", "configJson", "metricName"))
                .isEqualTo(was.each("/widgets", "widgetType", "configJson", "metricName"));
        assertThat(is.each("/widgets", "id")).doesNotContainAnyElementsOf(was.each("/widgets", "id"));
        ada.get(Link.sharesOf(ada, copy)).expect(404);
        ada.delete(copy + "/widgets/" + is.text("/widgets/0/id")).expect(204);
        ada.post(original + "/duplicate", "{'name': 'Mine'}").has("/name", "'Mine'");
        assertThat(ada.post(original + "/duplicate", "{'name': ' '}").faults()).containsExactly("name");
    }

    private List<String> listed(String query) {
        return ada.get("/dashboards?" + query).expect(200).each("/items", "name");
    }

    private List<String> found(String query) {
        return ada.get("/api/search?" + query).expect(200).each("", "title");
    }
}
