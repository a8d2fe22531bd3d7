package dev.dashboards.http.registrations;

import static dev.dashboards.http.registrations.Tasks.KIND;
import static dev.dashboards.http.registrations.Tasks.PATH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AppWidgetsTest {

    private final Tasks tasks = Tasks.at(TestHost.shop()).registered();
    private final Client user = tasks.user();

    private static List<String> offeredTo(Client client) {
        return client.get("/dash/api/widgets").each("", "id");
    }

    @Test
    void aSnapshotIsTheCurrentRegistrationInTheRequestsLanguage() {
        String render = tasks.place("{}", "") + "/render";
        user.post(render, "{'locale': 'de-AT'}")
                .has("/widgets/0/title", "'Aufgaben'")
                .has(
                        "/widgets/0/snapshot",
                        "{'type': 'shortcut', 'title': 'Aufgaben', 'subtitle': null, 'icon': {'url': 'https://example.com/t.svg'},"
                                + " 'target': {'url': '/tasks?open'}, 'query': {'badge': {'url': '/tasks/count'}}, 'settings': {},"
                                + " 'app': {'name': 'acme-example', 'baseUrl': null, 'trusted': false}}");
        user.post(render, "{'locale': 'ja'}").has("/widgets/0/snapshot/title", "'Tasks'");

        tasks.patchWidget(
                "'type': 'list', 'title': {'en': null}, 'query': {'content': {'url': '/c', 'navigation': 'sideways'}}, 'footer': {'label': {'it': 'Tutto'}}");
        user.post(render)
                .has("/widgets/0/snapshot/title", "'Tâches'")
                .has("/widgets/0/snapshot/query", "{'content': {'url': '/c', 'navigation': 'outerSupply'}}")
                .has("/widgets/0/snapshot/footer", "{'label': 'Tutto'}");
        tasks.app().delete(PATH);
        user.post(render).has("/widgets/0/status", "'Unavailable'");
    }

    @Test
    void groupsDecideWhoIsOfferedItAndWhoSeesIt() {
        String render = tasks.place("{}", "") + "/render";
        Client guest = user.claim("external", true);
        assertThat(offeredTo(user)).contains(KIND);
        assertThat(offeredTo(guest)).isEmpty();
        guest.post(render).has("/widgets/0/status", "'Unavailable'");

        tasks.app().patch(PATH, "{'permissions': {'groups': [{'value': 'other'}, {'value': 'AB-12'}]}}");
        Client member = guest.claim("groups", List.of("ab-12"));
        assertThat(offeredTo(member)).containsExactly(KIND);
        assertThat(member.post(render).has("/widgets/0/status", "'Snapshot'").body())
                .doesNotContain("AB-12");
        assertThat(offeredTo(user)).doesNotContain(KIND);
        assertThat(user.get("/dashboards/widget-kinds").each("", "widgetType")).doesNotContain(KIND);
        assertThat(user.post(render).has("/widgets/0/status", "'Unavailable'").body())
                .doesNotContain("Tasks");
    }

    @Test
    void neitherAPublicLinkNorAnotherTenantGetsIt() {
        String uid = user.get(tasks.place("{}", "")).text("/uid");
        String token = user.post("/api/dashboards/uid/" + uid + "/public-dashboards", "{'isEnabled': true}")
                .text("/accessToken");
        user.post("/api/public/dashboards/" + token + "/render")
                .has("/widgets/0/status", "'Unavailable'")
                .has("/widgets/0/title", "''");
        assertThat(offeredTo(TestHost.shop().newTenant())).doesNotContain(KIND);
    }

    @Test
    void aHomeFeatureIsAShortcutUntilARegistrationOverridesIt() {
        assertThat(user.header("Accept-Language", "de, en;q=0.5")
                        .get("/dash/api/widgets")
                        .each("", "id", "type", "title"))
                .containsExactly(KIND + "=shortcut=Aufgaben", "mail-inbox-all=shortcut=Posteingang");
        tasks.patchWidget("'override_home_app_feature_id': 'mail-inbox-all'");
        assertThat(offeredTo(user)).containsExactly(KIND);
        user.preview("mail-inbox-all", "", "{}", "").has("/snapshot/target/url", "'/inbox/all'");
    }

    @Test
    void anIframeHasItsInstancesSettingsAndItsAppsTrust() {
        tasks.app()
                .claim("app", "trusty")
                .patch(
                        "/dash/api/widget-registrations/trusty/clock",
                        Tasks.shortcut()
                                .replace(
                                        "'shortcut'",
                                        "'iframe', 'source': {'url': '/clock'}, 'settings': {'url': '/old'}"))
                .expect(200);
        user.preview("trusty/clock", "", "{'settings': {'city': 'Wien'}}", "")
                .has("/snapshot/settings", "{'city': 'Wien'}")
                .has("/snapshot/content_settings", "{'url': '/old'}")
                .has("/snapshot/app", "{'name': 'trusty', 'baseUrl': 'https://trusty.example.com', 'trusted': true}");
    }

    @Test
    void anIframeCannotBeMadeSmallerThanItsMinimumButStaysIfThatGrows() {
        String dashboard = tasks.place("{}", "");
        String widget = dashboard + "/widgets/" + user.get(dashboard).text("/widgets/0/id");
        tasks.patchWidget("'type': 'iframe', 'source': {'url': '/a'}, 'size': {'min_w': 3, 'min_h': 2}");

        user.put(widget, Client.widget(KIND, "{}", "'titleLocalizationKey': 'Still small'"))
                .expect(200);
        user.put(widget, Client.widget(KIND, "{}", "'width': 1")).expect(422);
        assertThat(user.post(dashboard + "/widgets", Client.widget(KIND, "{}", "'width': 3"))
                        .expect(422)
                        .text("/detail"))
                .contains("at least 3 columns wide and 2 rows high");
        Function<Integer, Reply> onMyPage = endRow -> user.post(
                "/api/v3/grids",
                "{'_links': {'page': {'href': '/my/page'}}, 'widgets': [{'identifier': '" + KIND
                        + "', 'startRow': 1, 'endRow': " + endRow + ", 'startColumn': 1, 'endColumn': 4}]}");
        onMyPage.apply(2).expect(422).has("/_embedded/details", "{'attribute': 'widgets', 'widgetIndex': 0}");
        onMyPage.apply(3).expect(201).has("/widgets/0/title", "'Tasks'");
    }
}
