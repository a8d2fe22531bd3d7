package dev.dashboards.http.dashboards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TwoReleases;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ResyncTest {

    @AutoClose
    private static final TwoReleases RELEASES = new TwoReleases();

    private final Client before = RELEASES.older.newTenant();
    private final Client after = before.at(RELEASES.newer);
    private final String dashboard = before.imported("Report");

    private List<String> texts() {
        return after.post(dashboard + "/render").each("/widgets", "title", "snapshot/content");
    }

    @Test
    void driftIsInDetailsAndRenders() {
        before.get(dashboard).has("/driftStatus", "'Aligned'");
        after.get(dashboard).has("/driftStatus", "'Behind'").has("/registeredVersion", "'1.10.0'");
        after.post(dashboard + "/render").has("/driftStatus", "'Behind'").has("/registeredVersion", "'1.10.0'");
        before.get(after.imported("Report")).has("/driftStatus", "'Ahead'");
    }

    @Test
    void withoutARegisteredSourceThereIsNothingToMerge() {
        String blank = after.blank("Blank");
        String orphan = before.imported("Dropped");

        after.get(blank).has("/driftStatus", "'NotApplicable'").has("/registeredVersion", "null");
        after.get(orphan).has("/driftStatus", "'SourceUnregistered'");
        after.post(blank + "/resync").expect(409);
        after.post(orphan + "/resync?dryRun=true")
                .expect(409)
                .has("/detail", "'Dashboard definition \\u0027Dropped\\u0027 is no longer registered.'");
    }

    @Test
    void aTrialReportsWhatTheResyncThenDoesAsOneVersion() {
        before.put(
                        dashboard + "/widgets/" + before.get(dashboard).text("/widgets/1/id"),
                        Client.widget(
                                "Text",
                                "{'content': 'Mine'}",
                                "'titleLocalizationKey': 'Widget:Report.Intro', 'width': 4, 'height': 2"))
                .expect(200);
        String kept = after.get(dashboard).body();

        Reply trial = after.post(dashboard + "/resync?dryRun=true").expect(200);
        after.post(dashboard + "/resync?dryRun=yes").expect(400);
        after.header("If-Match", "\"1\"").post(dashboard + "/resync").expect(412);
        assertThat(after.get(dashboard).body()).isEqualTo(kept);
        Reply done = after.post(dashboard + "/resync").expect(200);

        assertThat(trial.each("/conflicts", "slug", "aspect")).containsExactly("Intro=config");
        assertThat(done.at("/conflicts")).isEqualTo(trial.at("/conflicts"));
        assertThat(done.each("/changes", "kind", "title"))
                .isEqualTo(trial.each("/changes", "kind", "title"))
                .contains("added=Now", "resized=Outro", "reconfigured=Outro", "removed=Widget:Report.Legacy");
        done.has("/version", "3").has("/driftStatus", "'Aligned'").has("/sourceDefinitionVersion", "'1.10.0'");
        assertThat(texts()).containsExactly("Visits=", "Now=", "Intro=Mine", "Outro=Goodbye");
        after.post(dashboard + "/resync")
                .has("/version", "3")
                .has("/changes", "[]")
                .has("/conflicts", "[]");
    }

    @Test
    void restoringTheVersionBeforeUndoesItWholly() {
        List<String> old = texts();
        after.post(dashboard + "/resync").expect(200);
        List<String> merged = texts();

        after.post("/api/dashboards/uid/" + after.get(dashboard).text("/uid") + "/restore", "{'version': 1}")
                .expect(200);

        after.get(dashboard).has("/driftStatus", "'Behind'").has("/sourceDefinitionVersion", "'1.9.0'");
        assertThat(texts()).isEqualTo(old);
        after.post(dashboard + "/resync").has("/conflicts", "[]");
        assertThat(texts()).isEqualTo(merged);
    }

    @Test
    void theNextResyncStartsFromTheLastEvenWhenItsVersionIsPruned() {
        after.post(dashboard + "/resync").expect(200);
        IntStream.range(0, 8)
                .forEach(i ->
                        after.put(dashboard, "{'name': 'Name " + i + "', 'layoutColumns': 12, 'layoutRowHeight': 80}"));

        before.post(dashboard + "/resync").has("/conflicts", "[]").has("/name", "'Name 7'");

        assertThat(before.post(dashboard + "/render").each("/widgets", "snapshot/content"))
                .containsExactly("", "Hello", "Bye", "Old");
    }

    @Test
    void aDashboardThatWentThroughItsDocumentStillFollows() {
        String path = "/api/dashboards/uid/" + before.get(dashboard).text("/uid");
        before.send(
                        "POST",
                        "/api/dashboards/db",
                        ("{\"dashboard\": " + before.get(path).at("/dashboard") + "}").getBytes(UTF_8))
                .expect(200);

        after.post(dashboard + "/resync").has("/conflicts", "[]");

        assertThat(after.get(path).at("/dashboard/panels")).hasSize(4);
        assertThat(texts()).containsExactly("Visits=", "Now=", "Intro=Welcome", "Outro=Goodbye");
    }

    @Test
    void aPageThatWasCreatedWithoutItsDefaultWidgetsDoesNotGetThemBack() {
        String page = before.post("/api/v3/grids", "{'widgets': [], '_links': {'page': {'href': '/my/page'}}}")
                .expect(201)
                .text("/_links/dashboard/href");

        assertThat(after.post(page + "/resync").each("/widgets", "titleLocalizationKey"))
                .containsExactly("Widget:Report.Now");
    }
}
