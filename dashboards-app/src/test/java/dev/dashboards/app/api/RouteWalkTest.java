package dev.dashboards.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.ApiDescription;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.token.SignedTokens;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes its routes from the running server, so a new one is walked, and must be described, without being listed.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteWalkTest {

    /** What every user may do, and how it ends for the walker's body, which names no page. */
    private static final Map<String, Integer> WITHOUT_PERMISSION = Map.of(
            "GET /dashboards/me",
            200,
            "GET /dash/api/widgets",
            200,
            "GET /api/v3/grids",
            200,
            "POST /api/v3/grids/form",
            200,
            "POST /api/v3/grids",
            422);

    private final TestServer server = TestServer.shop();
    private final Client owner = server.newTenant();
    private final String dashboard = owner.imported("Shop.Overview");
    private final Walker ordinary = new Walker(owner, dashboard);
    private final Client pageOwner = server.newTenant();
    private final Walker personal = new Walker(
            pageOwner,
            pageOwner
                    .post("/api/v3/grids", "{'columnCount': 12, '_links': {'page': {'href': '/my/page'}}}")
                    .text("/_links/dashboard/href"));

    Stream<String> guardedRoutes() {
        return Walker.guardedRoutes();
    }

    Stream<String> routesThatEnd() {
        return guardedRoutes().filter(route -> !route.endsWith("/stream"));
    }

    /** Folders belong to the whole tenant. */
    Stream<String> routesOutsideFolders() {
        return guardedRoutes().filter(route -> !route.contains("/folders"));
    }

    Stream<String> routesOfALink() {
        return server.server().routes().stream().filter(route -> route.contains("{token}"));
    }

    /** A dashboard on no page is no grid, and only an app's token counts as credentials for a registration. */
    private static int refusalOf(String route) {
        if (route.contains("widget-registrations")) {
            return 401;
        }
        return route.contains("/grids/{number}") ? 404 : WITHOUT_PERMISSION.getOrDefault(route, 403);
    }

    @Test
    void theDocumentDescribesExactlyTheRoutesThatAreServed() {
        assertThat(server.server().routes()).containsAll(Walker.NOT_API);
        assertThat(ApiDescription.of(server.url()).routes())
                .containsExactlyInAnyOrderElementsOf(server.server().routes().stream()
                        .filter(route -> !Walker.NOT_API.contains(route))
                        .toList());
    }

    @Test
    void aReplyThatDisagreesWithTheDocumentIsCaught() {
        var description = ApiDescription.of(server.url());
        Reply detail = owner.get(dashboard);
        var extraMember = new Reply(200, detail.headers(), detail.body().replaceFirst("\\{", "{\"extra\": 1,"));
        assertThatThrownBy(() -> description.check("GET", dashboard, extraMember))
                .hasMessageContaining("extra");
        assertThatThrownBy(() -> description.check("GET", dashboard, new Reply(418, detail.headers(), "{}")))
                .hasMessageContaining("418");
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withoutCredentials(String route) {
        ordinary.asOutsider(server.anonymous(), route).expect(route.contains("/grids") ? 403 : 401);
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withoutThePermission(String route) {
        ordinary.asOutsider(owner.permitted("Something.Else"), route).expect(refusalOf(route));
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withOnlyThePermissionForMetricsNotEvenOnesOwnPage(String route) {
        assertThat(personal.statusOf(pageOwner.permitted(Permissions.METRICS_READ), route))
                .isEqualTo(route.contains("widget-registrations") ? 401 : 403);
    }

    @ParameterizedTest
    @MethodSource("routesThatEnd")
    void anEmbeddingTokenChangesNothingAndLearnsNoSharesToken(String route) {
        String uid = owner.get(dashboard).text("/uid");
        String token = SignedTokens.withSecret(TestServer.SECRET)
                .forDashboard((String) owner.claims().get("tenant"), uid, List.of(), Duration.ofMinutes(5));
        Reply reply = ordinary.call(server.anonymous().header("Authorization", "Bearer " + token), route);
        assertThat(reply.body())
                .doesNotContain(owner.get("/api/dashboards/uid/" + uid + "/public-dashboards")
                        .text("/accessToken"));
        if (route.contains("public-dashboards")) {
            reply.expect(403);
        }
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void asAnotherTenant(String route) {
        for (Walker walker : List.of(ordinary, personal)) {
            Reply reply = walker.asOutsider(server.newTenant(), route);
            if (Walker.namesTheDashboard(route) || route.contains("{folder")) {
                reply.expect(404);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("guardedRoutes")
    void withPermissionsForAnotherDashboard(String route) {
        var scoped = Administrators.PERMISSIONS.stream().map(permission -> Permissions.scoped(permission, "another"));
        Reply reply = ordinary.asOutsider(owner.permitted(scoped.toArray(String[]::new)), route);
        if (Walker.namesTheDashboard(route)) {
            reply.expect(refusalOf(route));
        }
    }

    @ParameterizedTest
    @MethodSource("routesThatEnd")
    void aReaderChangesNothing(String route) {
        Reply reply = ordinary.call(owner.claim("sub", "a reader").permitted(Permissions.READ), route);
        if (route.startsWith("PUT /dashboards/from-definition")) {
            // It finds the dashboard that is there.
            reply.expect(200);
        } else if (!route.startsWith("GET") && !route.matches(".*/(render|export|rows|star)")) {
            reply.expect(refusalOf(route));
        }
    }

    @ParameterizedTest
    @MethodSource("routesOutsideFolders")
    void aManagerFindsNothingOfAColleaguesPersonalPage(String route) {
        Reply reply = personal.asOutsider(pageOwner.claim("sub", "the manager"), route);
        if (Walker.namesTheDashboard(route)) {
            reply.expect(404);
        }
    }

    @ParameterizedTest
    @MethodSource("routesOfALink")
    void aPausedLinkOpensNothingEvenForItsOwner(String route) {
        ordinary.asOutsider(server.anonymous(), route).expect(403);
        ordinary.asOutsider(owner, route).expect(403);
    }

    @Test
    void thePageOfADashboardThatIsNotTheCallersIsNotFound() {
        ordinary.asOutsider(server.newTenant(), "GET /d/{uid}/{slug}").expect(404);
        personal.asOutsider(pageOwner.claim("sub", "the manager"), "GET /d/{uid}")
                .expect(404);
        ordinary.asOutsider(server.anonymous(), "GET /d/{uid}/{slug}").expect(200);
    }
}
