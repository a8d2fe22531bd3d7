package dev.dashboards.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TwoReleases;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StreamTest {

    @AutoClose
    private final TwoReleases releases = new TwoReleases();

    private final Client ada = releases.newer.newTenant();
    private final Client elsewhere = ada.at(releases.older);
    private final String dashboard = ada.imported("Report");
    private final String stream = dashboard + "/stream";

    private void visit(String place) {
        releases.visit(ada, place);
        elsewhere.post("/dashboards/queries/Visits/invalidate").expect(204);
    }

    @Test
    void anotherServersInvalidationSendsOnlyTheWidgetThatChanged() {
        try (var events = new Events(ada, stream)) {
            Map<String, Reply> first = events.start(4);
            first.get("Now").has("/status", "'Unavailable'");
            first.get("Visits").has("/snapshot/value", "0");

            visit("Graz");
            events.next("widget")
                    .has("/title", "'Visits'")
                    .has("/snapshot/value", "1")
                    .has("/sequence", "6");
            visit("Linz");
            Reply last = events.next("widget").has("/snapshot/value", "2").has("/sequence", "7");

            assertThat(last.at("").fieldNames())
                    .toIterable()
                    .containsExactlyElementsOf(() ->
                            ada.post(dashboard + "/render").at("/widgets/0").fieldNames());
        }
    }

    @Test
    void aRealtimeMetricIsSentOnItsTimer() {
        try (var events = new Events(ada.permitted(Permissions.READ, "Now.Read"), stream)) {
            events.start(4);

            releases.visit(ada, "Graz");
            releases.clock.advance(Duration.ofSeconds(2));

            events.next("widget").has("/title", "'Now'").has("/snapshot/value", "1");
        }
    }

    @Test
    void eachStreamKeepsToItsOwnFiltersLocksAndView() {
        releases.visit(releases.newer.newTenant(), "Graz");
        try (var filtered = new Events(ada, stream + "?filters=" + URLEncoder.encode("{\"Place\": \"Graz\"}", UTF_8));
                var locked = new Events(
                        ada.claim("lockedFilters", Map.of("Place", "Linz")), stream + "?filters.Place.ne=Wien");
                var places = new Events(ada, stream + "?viewName=places&sort=-Place")) {
            filtered.start(4).get("Visits").has("/snapshot/value", "0");
            locked.start(4);
            places.start(1);
            ada.get(stream).expect(429);

            List.of("Graz", "Graz").forEach(place -> releases.visit(ada, place));
            visit("Linz");

            filtered.next("widget").has("/snapshot/value", "2");
            locked.next("widget").has("/snapshot/value", "1");
            places.next("widget").has("/snapshot/rows", "[{'place': 'Linz'}]");
        }
    }

    @Test
    void badParametersAreRefusedBeforeItOpens() {
        assertThat(ada.get(stream + "?timeZone=Mars&periodFrom=2026-01-01&viewName=x&page=one")
                        .faults())
                .containsExactlyInAnyOrder("timeZone", "periodTo", "viewName", "page");
        assertThat(ada.get(stream + "?filters=%7B").faults()).containsExactly("filters");
        assertThat(ada.get(stream + "?filters.Place=a&filters%5BPlace%5D=b").faults())
                .containsExactly("filters.Place");
    }

    @Test
    void itTellsOfEditsAndEndsWithTheDashboard() {
        try (var events = new Events(ada, stream)) {
            events.start(4);

            elsewhere
                    .post(dashboard + "/widgets", Client.widget("Text", "{'content': 'One\\ntwo'}", ""))
                    .expect(201);
            events.next("dashboard").has("/version", "2");
            events.next("widget").has("/snapshot/content", "'One\\ntwo'");
            elsewhere.post(dashboard + "/archive").expect(200);
            events.next("dashboard").has("/status", "'Archived'");
            elsewhere.delete(dashboard).expect(204);

            events.expectEnd("Gone");
        }
    }

    @Test
    void itEndsWhenItsTokenExpires() {
        try (var events = new Events(ada.claim("exp", releases.clock.instant().getEpochSecond() + 600), stream)) {
            events.start(4);

            releases.clock.advance(Duration.ofMinutes(10));

            events.expectEnd("Expired");
        }
    }

    @Test
    void aReconnectGetsEveryWidgetAndGoesOnCounting() {
        visit("Graz");

        try (var events = new Events(ada.header("Last-Event-ID", "40"), stream)) {
            Map<String, Reply> all = events.start(4);

            all.get("Visits").has("/snapshot/value", "1");
            assertThat(all.values())
                    .extracting(widget -> widget.text("/sequence"))
                    .containsExactlyInAnyOrder("41", "42", "43", "44");
        }
    }
}
