package dev.dashboards.http.shares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationsTest {

    private final Client admin = TestHost.shop().newTenant();
    private final String dashboard = admin.imported("Shop.Overview");
    private final String uid = admin.get(dashboard).text("/uid");

    private Reply add(String members) {
        return admin.post("/api/annotations", "{'dashboardUID': '" + uid + "', " + members + "}");
    }

    @Test
    void aListHoldsWhatTouchesItsSpanLatestFirst() {
        add("'time': 1000, 'timeEnd': 3000, 'text': 'Range', 'tags': ['a']");
        String point = add("'time': 5000, 'timeEnd': null, 'text': 'Point'").text("/id");
        String list = "/api/annotations?dashboardUID=" + uid;
        assertThat(admin.get(list).each("", "text", "time", "timeEnd", "tags/0"))
                .containsExactly("Point=5000=5000=", "Range=1000=3000=a");
        assertThat(admin.get(list + "&from=2000&to=4000").each("", "text")).containsExactly("Range");
        admin.delete("/api/annotations/" + point).expect(200);
        admin.delete("/api/annotations/" + point).expect(404);
        assertThat(admin.get("/api/annotations").each("", "text")).containsExactly("Range");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'text': ''",
                "'text': 'a\\u0000'",
                "'text': 'a', 'time': 2, 'timeEnd': 1",
                "'text': 'a', 'time': 9e18",
                "'text': 'a', 'tags': [1]"
            })
    void aBadAnnotationIsRefused(String members) {
        add(members).expect(400);
        admin.get("/api/annotations").has("", "[]");
    }

    @Test
    void aLinkShowsThemOnlyIfAllowedAndOnlyInItsPeriod() {
        add("'text': 'Now'");
        add("'time': 1000, 'text': 'Long ago'");
        Link link = Link.to(admin, dashboard, "");
        Function<String, List<String>> shown =
                query -> link.viewer().get(link.api() + "/annotations" + query).each("", "text");
        assertThat(shown.apply("")).isEmpty();
        link.change("'annotationsEnabled': true");
        assertThat(shown.apply("?from=1&to=2000&periodToken=all")).containsExactly("Now");
        link.change("'timeSelectionEnabled': true");
        assertThat(shown.apply("")).containsExactly("Now");
        assertThat(shown.apply("?from=1&to=2000")).containsExactly("Long ago");
        assertThat(shown.apply("?periodToken=all")).containsExactly("Now", "Long ago");
    }
}
