package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import dev.dashboards.http.support.TwoReleases;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ViewsTest {

    @AutoClose
    private static final TwoReleases RELEASES = new TwoReleases();

    private final Client ada = RELEASES.newer.newTenant();
    private final String dashboard = ada.imported("Report");

    @Test
    void theEntryViewIsTheCopyAndTheOthersComeFromTheDefinition() {
        ada.delete(dashboard + "/widgets/" + ada.get(dashboard).text("/widgets/1/id"))
                .expect(204);

        Reply entry = ada.post(dashboard + "/render", "{'locale': 'de'}").has("/activeViewName", "'summary'");
        Reply places = ada.post(dashboard + "/render", "{'viewName': 'places'}").has("/activeViewName", "'places'");

        assertThat(entry.each("/views", "name", "title")).containsExactly("places=Orte", "summary=summary");
        assertThat(entry.each("/widgets", "title")).containsExactly("Visits", "Intro", "Outro");
        assertThat(ada.post(dashboard + "/render", "{'viewName': 'summary'}").each("/widgets", "id"))
                .isEqualTo(entry.each("/widgets", "id"));
        assertThat(places.each("/widgets", "title")).containsExactly("Visits by place");
        assertThat(ada.post(dashboard + "/render", "{'viewName': 'nowhere', 'timeZone': 'Mars'}")
                        .faults())
                .containsExactly("viewName", "timeZone");
        ada.post(ada.blank("Blank") + "/render").has("/activeViewName", "null").has("/views", "[]");
    }

    @Test
    void aViewsWidgetIsPagedAndExportedUnderTheCallersLocks() {
        List.of("Graz", "Linz", "Wien").forEach(place -> RELEASES.visit(ada, place));
        Client locked = ada.claim("lockedFilters", Map.of("Place.in", "Graz,Wien"));
        String table = dashboard + "/widgets/"
                + locked.get(dashboard + "?viewName=places").text("/widgets/0/id");

        locked.post(table + "/render", "{'viewName': 'places', 'page': 1}")
                .has("/snapshot/rows", "[{'place': 'Wien'}]");
        assertThat(locked.post(table + "/export", "{'viewName': 'places'}").body())
                .endsWith("Place\r\nGraz\r\nWien\r\n");
        ada.delete(table).expect(404);
    }

    @Test
    void aPublicLinkShowsOnlyTheEntryView() {
        String link = "/api/public/dashboards/"
                + ada.post(
                                "/api/dashboards/uid/" + ada.get(dashboard).text("/uid") + "/public-dashboards",
                                "{'isEnabled': true}")
                        .text("/accessToken");
        Client anyone = RELEASES.newer.anonymous();
        String table = ada.get(dashboard + "?viewName=places").text("/widgets/0/id");

        assertThat(anyone.post(link + "/render?viewName=places", "{'viewName': 'places'}")
                        .each("/widgets", "id"))
                .isEqualTo(ada.get(dashboard).each("/widgets", "id"));
        anyone.post(link + "/widgets/" + table + "/render", "{'viewName': 'places'}")
                .expect(404);
    }

    @Test
    void aPeriodTokenWithoutBoundsIsEchoedAndNarrowsNothing() {
        Client viewer = TestHost.shop().newTenant();

        viewer.post(viewer.blank("Empty") + "/render", "{'periodToken': 'mtd'}")
                .has("/period", "null")
                .has("/periodToken", "'mtd'");
    }
}
