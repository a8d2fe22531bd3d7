package dev.dashboards.app.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Periods as tokens over HTTP: in a render request, and as a dashboard's default. */
class PeriodTokensTest {

    private static final String MARCH = "2026-03-01..2026-03-31";

    private final Client north = TestServer.shop().admin("north");
    private final String dashboard = north.blank("Sales");
    private final String kpi = dashboard + "/widgets/"
            + north.post(dashboard + "/widgets", Client.widget("Kpi", "{'compare': true}", "'metricName': 'Revenue'"))
                    .text("/id");

    private Reply saveDefault(String token) {
        var content = (ObjectNode) north.get(dashboard).at("");
        return north.send(
                "PUT",
                dashboard + "/content",
                content.put("defaultPeriod", token).toString().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void theServerResolvesAPeriodInTheRequestsZone() {
        north.post(dashboard + "/render", "{'period': '" + MARCH + "', 'timeZone': 'Europe/Berlin'}")
                .has(
                        "/period",
                        "{'from': '2026-02-28T23:00:00Z', 'to': '2026-03-31T22:00:00Z', 'token': '" + MARCH + "'}");
        north.post(kpi + "/render", "{'period': '" + MARCH + "'}").has("/snapshot/value", "50.5");
        assertThat(north.post(kpi + "/export", "{'period': '" + MARCH + "'}").body())
                .contains("50.5");
        north.preview("Kpi", "Sales", "{'measures': [{'metric': 'Revenue'}]}", "'period': '" + MARCH + "'")
                .has("/snapshot/value", "50.5");
        north.post(dashboard + "/render", "{'period': 'all'}").has("/period", "null");
        north.post(dashboard + "/render", "{'periodToken': 'last_12m'}").has("/period", "null");
    }

    @Test
    void aPeriodToDateIsComparedWithTheSameDaysBefore() {
        Reply rendered = north.post(dashboard + "/render", "{'period': 'YTD'}").has("/period/token", "'ytd'");
        assertThat(OffsetDateTime.parse(rendered.text("/widgets/0/snapshot/previous/from")))
                .isEqualTo(OffsetDateTime.parse(rendered.text("/period/from")).minusYears(1));
    }

    @Test
    void aBadPeriodOrOneBesideBoundsIsRefused() {
        for (String members : List.of(
                "'period': 'last_0d'", "'period': 'all', 'periodFrom': '2026-03-01', 'periodTo': '2026-04-01'")) {
            assertThat(north.post(dashboard + "/render", "{" + members + "}").faults())
                    .containsExactly("period");
        }
        assertThat(north.get(dashboard + "/stream?period=soon").faults()).containsExactly("period");
        assertThat(saveDefault("soon").faults()).containsExactly("defaultPeriod");
    }

    @Test
    void aDefaultPeriodOutlastsOtherEditsUntilItIsRemoved() {
        saveDefault("Last_12M").has("/defaultPeriod", "'last_12m'");
        north.post(dashboard + "/widgets", Client.widget("Text", "{}", "'width': 2"))
                .expect(201);
        String document = north.get(
                        "/api/dashboards/uid/" + north.get(dashboard).text("/uid"))
                .body();
        assertThat(document).contains("\"defaultPeriod\":\"last_12m\"");
        north.send(
                        "POST",
                        "/api/dashboards/db",
                        document.replace("last_12m", "next_2w").getBytes(StandardCharsets.UTF_8))
                .expect(200);
        north.get(dashboard).has("/defaultPeriod", "'next_2w'");
        saveDefault(null).has("/defaultPeriod", "null");
    }

    @Test
    void aLinkTakesAPeriodOnlyWithTimeSelection() {
        saveDefault(MARCH).expect(200);
        Link link = Link.to(north, dashboard, "");
        link.viewer().get(link.api()).has("/meta/defaultPeriod", "'" + MARCH + "'");
        link.render("{'period': 'all'}")
                .has("/period/token", "'" + MARCH + "'")
                .has("/widgets/0/snapshot/value", "50.5");
        link.change("'timeSelectionEnabled': true");
        link.render("").has("/widgets/0/snapshot/value", "50.5");
        link.render("{'period': 'all'}").has("/widgets/0/snapshot/value", "55.6");
    }
}
