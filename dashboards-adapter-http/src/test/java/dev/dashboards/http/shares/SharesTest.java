package dev.dashboards.http.shares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Link;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {

    private final TestHost server = TestHost.shop();
    private final Client admin = server.newTenant();
    private final String dashboard = admin.blank("Shared");
    private final String shares = Link.sharesOf(admin, dashboard);

    private static void assertRefused(Reply reply, int status, String id) {
        reply.expect(status)
                .has("/statusCode", Integer.toString(status))
                .has("/messageId", "'publicdashboards." + id + "'");
    }

    @Test
    void aNewShareIsPausedAndHasARandomToken() {
        assertRefused(admin.get(shares), 404, "notFound");
        Reply share = admin.post(shares + "/", "{'uid': null, 'accessToken': '', 'share': null, 'unknown': 1}")
                .has("/isEnabled", "false")
                .has("/share", "'public'")
                .has("/expiresAt", "null");
        assertThat(share.text("/accessToken")).matches("[0-9a-f]{32}");
        assertThat(admin.permitted("dashboards:read").get(shares).body()).isEqualTo(share.body());
    }

    @Test
    void aPatchChangesOnlyWhatItSendsAndNullClears() {
        Link link = Link.to(
                admin,
                dashboard,
                "'expiresAt': '2999-01-01T01:00:00+01:00', 'lockedFilters': {'Region.in': ['a,b'], 'Paid': true}");
        Reply patched = new Link(admin.claim("sub", "bo"), dashboard, link.sharePath(), link.token())
                .change("'annotationsEnabled': true, 'isEnabled': null, 'uid': 'other', 'accessToken': 'other'")
                .has("/isEnabled", "true")
                .has("/accessToken", "'" + link.token() + "'")
                .has("/expiresAt", "'2999-01-01T00:00:00Z'")
                .has("/lockedFilters", "{'Region.in': ['a,b'], 'Paid': 'true'}");
        assertThat(patched.text("/updatedBy")).isNotEqualTo(patched.text("/createdBy"));
        link.change("'expiresAt': null, 'lockedFilters': null")
                .has("/expiresAt", "null")
                .has("/lockedFilters", "null")
                .has("/annotationsEnabled", "true")
                .has("/updatedBy", patched.text("/createdBy"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'uid': 'not a uid'}                 | invalidUid
            {'accessToken': 'short'}             | invalidAccessToken
            {'share': 'email'}                   | invalidShareType
            {'isEnabled': 'yes'}                 | badRequest
            {'expiresAt': 'tomorrow'}            | badRequest
            {'lockedFilters': {'Region': null}}  | badRequest
            {'lockedFilters': {'Region': ''}}    | badRequest
            {'lockedFilters': {'Region.in': []}} | badRequest
            {'lockedFilters': 'Region=EU'}       | badRequest
            {                                    | badRequest
            """)
    void badInputHasItsIdAndChangesNothing(String body, String id) {
        assertRefused(admin.post(shares, body), 400, id);
        admin.get(shares).expect(404);
    }

    @Test
    void whatIsTakenOrElsewhereHasItsId() {
        String token = UUID.randomUUID().toString();
        admin.post(shares, "{'uid': 'mine', 'accessToken': '" + token + "'}").has("/accessToken", "'" + token + "'");
        String others = Link.sharesOf(admin, admin.blank("Other"));
        assertRefused(admin.post(shares), 400, "dashboardIsPublic");
        assertRefused(admin.post(others, "{'uid': 'mine'}"), 400, "uidExists");
        assertRefused(admin.post(others, "{'accessToken': '" + token + "'}"), 400, "accessTokenExists");
        assertRefused(admin.patch(others + "/mine", "{'isEnabled': true}"), 400, "invalidUid");
        assertRefused(admin.delete(others + "/mine"), 400, "invalidUid");
        assertRefused(admin.delete(shares + "/unknown"), 404, "notFound");
        assertRefused(admin.post("/api/dashboards/uid/unknown/public-dashboards"), 404, "dashboardNotFound");
        admin.get(shares).has("/isEnabled", "false");
    }

    @Test
    void ofCreatesAtOnceExactlyOneWins() {
        assertThat(Concurrency.atOnce(
                        8, i -> admin.post(shares).at("/messageId").asText("created")))
                .containsOnlyOnce("created")
                .containsOnly("created", "publicdashboards.dashboardIsPublic");
    }

    @Test
    void theListIsByTitleInPagesAndShowsOnlyWhatMayBeRead() {
        admin.post(shares);
        List.of("banana", "Apple").forEach(name -> Link.to(admin, admin.blank(name), ""));
        String list = "/api/dashboards/public-dashboards";
        assertThat(admin.get(list).has("/perPage", "1000").each("/publicDashboards", "title", "isEnabled"))
                .containsExactly("Apple=true", "banana=true", "Shared=false");
        assertThat(admin.get(list + "?perpage=2&page=2").has("/totalCount", "3").each("/publicDashboards", "title"))
                .containsExactly("Shared");
        admin.permitted(Permissions.scoped(
                        "dashboards:read", admin.get(dashboard).text("/uid")))
                .get(list)
                .has("/totalCount", "1");
    }

    @Test
    void sharingHasItsOwnPermissionAndIsClosedToALockedCaller() {
        admin.permitted(Permissions.MANAGE).post(shares).expect(403);
        Link link = Link.to(admin, dashboard, "");
        admin.permitted(Permissions.scoped(
                        Permissions.SHARE, admin.get(dashboard).text("/uid")))
                .post(link.sharePath() + "/rotate")
                .expect(200);

        Client locked = admin.claim("lockedFilters", Map.of("Region", "EU"));
        assertThat(Stream.of(
                        locked.get(shares),
                        locked.get("/api/dashboards/public-dashboards"),
                        locked.patch(link.sharePath(), "{}"),
                        locked.post(link.sharePath() + "/rotate"),
                        locked.delete(link.sharePath()),
                        locked.post(shares)))
                .extracting(Reply::status)
                .containsOnly(403);
        locked.get(dashboard).has("/canShare", "false");
    }
}
