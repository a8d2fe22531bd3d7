package dev.dashboards.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.ApiDescription;
import dev.dashboards.app.support.Client;
import dev.dashboards.app.support.Reply;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes its routes from the running server, so a new one is walked, and must be described, without being listed. */
class RouteWalkTest {

    /** Pages and files that hold no tenant's data, and the routes that make or end a sign-in. */
    private static final Set<String> NOT_API = Set.of(
            "GET /",
            "GET /catalog",
            "GET /shares",
            "GET /public-dashboards/{token}",
            "GET /d/{uid}",
            "GET /d/{uid}/{slug}",
            "GET /assets/{file}",
            "GET /sign-in",
            "POST /sign-out");

    private static final Set<String> WITHOUT_CREDENTIALS = Set.of("GET /api/health", "GET /openapi.json");
    private static final Set<String> WITHOUT_PERMISSION = Set.of("GET /dashboards/me");
    private static final String MARKER = "Marker of the owner";

    private final TestServer server = TestServer.shop();
    private final Client owner = server.newTenant();
    private final String dashboard = owner.imported("Shop.Overview");
    private final Reply before = owner.put(
                    dashboard, "{'name': '" + MARKER + "', 'layoutColumns': 12, 'layoutRowHeight': 80}")
            .expect(200);
    private final Reply detail = owner.get(dashboard);
    private final String sharePath = "/api/dashboards/uid/" + before.text("/uid") + "/public-dashboards";
    private final Reply share = owner.post(sharePath).expect(200);
    private final Reply annotation = owner.post(
                    "/api/annotations", "{'dashboardUID': '" + before.text("/uid") + "', 'text': '" + MARKER + "'}")
            .expect(200);

    static Stream<String> guardedRoutes() {
        return TestServer.shop().server().routes().stream()
                .filter(route ->
                        !NOT_API.contains(route) && !WITHOUT_CREDENTIALS.contains(route) && !route.contains("{token}"));
    }

    static Stream<String> routesOfALink() {
        return TestServer.shop().server().routes().stream().filter(route -> route.contains("{token}"));
    }

    @ParameterizedTest
    @MethodSource("routesOfALink")
    void aPausedLinkOpensNothingEvenForItsOwner(String route) {
        call(server.anonymous(), route).expect(403);
        call(owner, route).expect(403);
    }

    @AfterEach
    void theDashboardIsAsItWas() {
        assertThat(owner.get(dashboard).body()).isEqualTo(detail.body());
        assertThat(owner.get(sharePath).body()).isEqualTo(share.body());
        assertThat(owner.get("/api/annotations").at("")).hasSize(1);
    }

    @Test
    void theDocumentDescribesExactlyTheRoutesThatAreServed() {
        assertThat(server.server().routes()).containsAll(NOT_API);
        assertThat(ApiDescription.of(server.url()).routes())
                .containsExactlyInAnyOrderElementsOf(server.server().routes().stream()
                        .filter(route -> !NOT_API.contains(route))
                        .toList());
    }

    @Test
    void aReplyThatDisagreesWithTheDocumentIsCaught() {
        var description = ApiDescription.of(server.url());
        var extraMember = new Reply(200, detail.headers(), detail.body().replaceFirst("\\{", "{\"extra\": 1,"));
        assertThatThrownBy(() -> description.check("GET", dashboard, extraMember))
                .hasMessageContaining("extra");
        assertThatThrownBy(() -> description.check("GET", dashboard, new Reply(418, detail.headers(), "{}")))
                .hasMessageContaining("418");
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withoutCredentials(String route) {
        call(server.anonymous(), route).expect(401);
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withoutThePermission(String route) {
        call(owner.permitted("Something.Else"), route).expect(WITHOUT_PERMISSION.contains(route) ? 200 : 403);
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void asAnotherTenant(String route) {
        Reply reply = call(server.newTenant(), route);
        if (namesTheDashboard(route)) {
            reply.expect(404);
        }
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withPermissionsForAnotherDashboard(String route) {
        var scoped = Administrators.PERMISSIONS.stream().map(permission -> Permissions.scoped(permission, "another"));
        Reply reply = call(owner.permitted(scoped.toArray(String[]::new)), route);
        if (namesTheDashboard(route)) {
            reply.expect(403);
        }
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void aReaderChangesNothing(String route) {
        Reply reply = send(owner.permitted(Permissions.READ), route);
        if (!route.startsWith("GET") && !route.endsWith("/render") && !route.endsWith("/export")) {
            reply.expect(403);
        }
    }

    @Test
    void thePageOfAnotherTenantsDashboardIsNotFound() {
        call(server.newTenant(), "GET /d/{uid}/{slug}").expect(404);
        call(server.anonymous(), "GET /d/{uid}/{slug}").expect(200);
    }

    private static boolean namesTheDashboard(String route) {
        return route.matches(".*\\{(id|uid|number|annotationId)}.*|.*calculate-diff|POST /api/annotations");
    }

    private Reply call(Client client, String route) {
        Reply reply = send(client, route);
        assertThat(reply.body()).doesNotContain(MARKER);
        return reply;
    }

    private Reply send(Client client, String route) {
        String path = route.substring(route.indexOf(' ') + 1)
                .replace("{id}", before.text("/id"))
                .replace("{uid}", before.text("/uid"))
                .replace("{number}", before.text("/number"))
                .replace("{widgetId}", detail.text("/widgets/0/id"))
                .replace("{shareUid}", share.text("/uid"))
                .replace("{token}", share.text("/accessToken"))
                .replace("{annotationId}", annotation.text("/id"))
                .replace("{version}", "1")
                .replace("{slug}", "any")
                .replace("{name}", "Shop.Overview");
        assertThat(path).as("a path parameter that this test cannot fill").doesNotContain("{");
        // For the routes that name a dashboard in their body.
        String side = "{'dashboardId': " + before.text("/number") + ", 'version': 1}";
        String body = "{'base': " + side + ", 'new': " + side + ", 'dashboard': {'title': 'Taken over', 'id': "
                + before.text("/number") + "}, 'overwrite': true, 'text': 'Added', 'dashboardUID': '"
                + before.text("/uid") + "'}";
        return client.send(route.substring(0, route.indexOf(' ')), path, body);
    }
}
