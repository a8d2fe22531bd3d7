package dev.dashboards.app.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Calls any route about one dashboard, whose name and annotation hold a marker. */
final class Walker {

    static final String MARKER = "Marker of the owner";

    /** Pages and files that hold no tenant's data, and the routes that make or end a sign-in. */
    static final Set<String> NOT_API = Set.of(
            "GET /",
            "GET /catalog",
            "GET /shares",
            "GET /my/page",
            "GET /public-dashboards/{token}",
            "GET /d/{uid}",
            "GET /d/{uid}/{slug}",
            "GET /assets/{file}",
            "GET /dashboard-view.js",
            "GET /plugins/{file}",
            "GET /interface-messages.json",
            "GET /dash/widget.js",
            "GET /sign-in",
            "GET /metrics",
            "POST /sign-out");

    private static final Set<String> WITHOUT_CREDENTIALS = Set.of("GET /api/health", "GET /openapi.json");

    private final Client owner;
    private final List<String> watched;
    private final List<String> before;
    private final Map<String, String> parameters = new HashMap<>();
    private final String body;

    Walker(Client owner, String dashboard) {
        this.owner = owner;
        owner.put(dashboard, "{'name': '" + MARKER + "', 'layoutColumns': 12, 'layoutRowHeight': 80}")
                .expect(200);
        owner.post(
                        dashboard + "/widgets",
                        Client.widget("Kpi", "{'metricName': 'Revenue', 'note': '" + MARKER + "'}", ""))
                .expect(201);
        Reply detail = owner.get(dashboard);
        String uid = detail.text("/uid");
        String shares = "/api/dashboards/uid/" + uid + "/public-dashboards";
        Reply share = owner.post(shares);
        String named = "'dashboardUID': '" + uid + "'";

        List.of("id", "uid", "number", "version", "slug")
                .forEach(name -> parameters.put(name, detail.text("/" + name)));
        parameters.putAll(Map.of(
                "widgetId",
                detail.text("/widgets/0/id"),
                "shareUid",
                share.at("/uid").asText("none"),
                "token",
                share.at("/accessToken").asText("none"),
                "annotationId",
                owner.post("/api/annotations", "{" + named + ", 'text': '" + MARKER + "'}")
                        .text("/id"),
                "name",
                "Shop.Overview",
                "field",
                "Region",
                "namespace",
                "acme",
                "widget",
                "tasks"));
        Reply folder = owner.post("/api/folders", "{'title': '" + MARKER + "'}").expect(200);
        parameters.putAll(Map.of("folderUid", folder.text("/uid"), "folderId", folder.text("/id")));
        // For the routes that name a dashboard in their body.
        String side = "{" + named + ", 'version': 1}";
        body = "{'base': " + side + ", 'new': " + side + ", 'dashboard': {'title': 'Taken over', 'uid': '" + uid
                + "'}, 'overwrite': true,"
                + " 'title': 'Taken over', 'tags': ['added'], 'folderUid': '', 'text': 'Added', 'rowCount': 99, "
                + named + "}";
        watched = List.of(dashboard, "/api/folders", shares, "/api/annotations?dashboardUID=" + uid);
        before = state();
    }

    static Stream<String> guardedRoutes() {
        return TestServer.shop().server().routes().stream()
                .filter(route ->
                        !NOT_API.contains(route) && !WITHOUT_CREDENTIALS.contains(route) && !route.contains("{token}"));
    }

    static boolean namesTheDashboard(String route) {
        return route.matches(".*\\{(id|uid|number|annotationId)}.*|.*calculate-diff|POST /api/annotations");
    }

    /** Calls as someone who must learn nothing. */
    Reply asOutsider(Client client, String route) {
        Reply reply = call(client, route);
        assertThat(reply.body()).doesNotContain(MARKER);
        return reply;
    }

    /** Calls as someone who must change nothing. */
    Reply call(Client client, String route) {
        Reply reply = client.send(methodOf(route), pathOf(route), body);
        assertThat(state()).as("the dashboard after " + route).isEqualTo(before);
        return reply;
    }

    int statusOf(Client client, String route) {
        return client.exchange(
                        methodOf(route),
                        pathOf(route),
                        BodyPublishers.ofString(body.replace('\'', '"')),
                        BodyHandlers.discarding())
                .statusCode();
    }

    private static String methodOf(String route) {
        return route.substring(0, route.indexOf(' '));
    }

    private String pathOf(String route) {
        return Pattern.compile("\\{(\\w+)}")
                .matcher(route.substring(route.indexOf(' ') + 1))
                .replaceAll(
                        name -> requireNonNull(parameters.get(name.group(1)), "This test cannot fill " + name.group()));
    }

    private List<String> state() {
        return watched.stream().map(path -> owner.get(path).body()).toList();
    }
}
