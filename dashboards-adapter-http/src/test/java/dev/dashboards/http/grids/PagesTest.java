package dev.dashboards.http.grids;

import static dev.dashboards.http.grids.Grid.GRIDS;
import static dev.dashboards.http.grids.Grid.at;
import static dev.dashboards.http.grids.Grid.on;
import static dev.dashboards.http.grids.Grid.violations;
import static dev.dashboards.http.grids.Grid.widgets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.Grids;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import dev.dashboards.http.token.SignedTokens;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {

    private static final String TEAM = "/team/overview";

    private final Client manager = TestHost.shop().newTenant();
    private final Client editor = manager.claim("sub", "bo").permitted("Team.Edit");
    private final Client viewer = manager.claim("sub", "cy").permitted("Team.Read", Permissions.READ);

    @Test
    void aNewGridIsThePagesDefaultWithoutTheKindsThatItForbids() {
        Reply form = editor.post(GRIDS + "/form", on(TEAM, ""));
        Reply grid = editor.post(GRIDS, form.at("/_embedded/payload").toString())
                .expect(201)
                .has("/columnCount", "12");
        assertThat(grid.each("/widgets", "title", "metricName", "startColumn"))
                .containsExactly("Revenue=Revenue=1", "Margin=Margin=7");
        editor.header("Accept-Language", "de-AT").get(grid.header("Location")).has("/widgets/0/title", "'Umsatz'");
        editor.post(grid.text("/_links/dashboard/href") + "/render").has("/widgets/0/snapshot/value", "0");
    }

    @Test
    void thePagesKindsHoldOnEveryApi() {
        assertThat(violations(editor.post(GRIDS, on(TEAM, widgets(at("Table", 1, 2, 1, 2))))
                        .at("")))
                .containsExactly("widgets0: Widgets is not set to one of the allowed values.");
        Reply grid = editor.post(GRIDS, on(TEAM, ""));
        editor.post(grid.text("/_links/dashboard/href") + "/widgets", Client.widget("Table", "{}", ""))
                .expect(422);
        editor.post(
                        "/api/dashboards/db",
                        "{'overwrite': true, 'dashboard': {'id': " + grid.text("/id")
                                + ", 'title': 'a', 'panels': [{'type': 'text'}]}}")
                .expect(422);
    }

    @Test
    void thePagesRuleHoldsOnEveryApiAlsoAgainstAManager() {
        for (Client refused : List.of(viewer, manager)) {
            assertThat(violations(refused.post(GRIDS, on(TEAM, "")).at("")))
                    .containsExactly("page: Page is not set to one of the allowed values.");
            refused.post(GRIDS + "/form", on(TEAM, "")).has("/_embedded/payload/widgets", "[]");
        }
        Reply grid = editor.post(GRIDS, on(TEAM, ""));
        String dashboard = grid.text("/_links/dashboard/href");

        Reply seen = viewer.get(grid.header("Location")).has("/widgets/1/metricName", "null");
        assertThat(seen.at("/_links").has("update")).isFalse();
        viewer.patch(grid.header("Location"), "{}").expect(403);
        viewer.post(dashboard + "/archive").expect(403);
        viewer.get("/dashboards").has("/totalCount", "1");
        manager.get(grid.header("Location")).expect(404);
        manager.get(dashboard).expect(404);
        manager.get("/dashboards").has("/totalCount", "0");
    }

    @Test
    void aListPagesFiltersAndSortsAndItsLinksKeepThat() {
        Client lead = manager.permitted("Projects.Edit");
        Stream.of("/projects/a/overview", "/projects/b/overview", "/projects/c/overview", "/my/page")
                .forEach(page -> lead.post(GRIDS, on(page, "")).expect(201));
        lead.post(GRIDS, on("/projects/a/b/overview", "")).expect(422);
        String query = "?pageSize=2&sortBy=" + URLEncoder.encode("[[\"id\",\"desc\"]]", UTF_8) + "&filters="
                + URLEncoder.encode("[{\"page\": {\"operator\": \"!\", \"values\": [\"/my/page\"]}}]", UTF_8);

        Reply first = lead.get(GRIDS + query).has("/total", "3").has("/count", "2");
        assertThat(first.each("/_embedded/elements", "_links/page/href"))
                .containsExactly("/projects/c/overview", "/projects/b/overview");
        assertThat(first.at("/_links").has("previousByOffset")).isFalse();
        Reply second = lead.get(first.text("/_links/nextByOffset/href"));
        assertThat(second.each("/_embedded/elements", "_links/page/href")).containsExactly("/projects/a/overview");
        assertThat(second.at("/_links").has("nextByOffset")).isFalse();
        lead.get(GRIDS + "?pageSize=99999999999").has("/pageSize", "1000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "filters=[",
                "filters={}",
                "filters=[{'owner': {'operator': '=', 'values': []}}]",
                "filters=[{'page': {'operator': '~', 'values': []}}]",
                "filters=[null]",
                "sortBy=[['name', 'asc']]",
                "sortBy=[['id', 'up']]",
                "offset=0",
                "pageSize=many"
            })
    void aMalformedQueryIs400(String parameter) {
        String[] pair = parameter.replace('\'', '"').split("=", 2);
        assertThat(manager.get(GRIDS + "?" + pair[0] + "=" + URLEncoder.encode(pair[1], UTF_8))
                        .expect(400)
                        .text("/errorIdentifier"))
                .endsWith(":InvalidQuery");
    }

    @Test
    void aRuleThatAdmitsEveryoneGivesAnEmbeddingTokenOnlyItsOwnGridToRead() {
        Dashboards dashboards = Dashboards.builder()
                .store(new InMemoryStore())
                .executor(Runnable::run)
                .page(PageDefinition.builder("/boards/{id}")
                        .rule((caller, path) -> PageAccess.EDIT)
                        .build())
                .build();
        String tenant = UUID.randomUUID().toString();
        Grids owners = dashboards.grids(Caller.builder("ada", tenant).build());
        Identity shown = owners.create(new GridRequest("/boards/1", null, null, null))
                .dashboard()
                .summary()
                .identity();
        Identity other = owners.create(new GridRequest("/boards/2", null, null, null))
                .dashboard()
                .summary()
                .identity();
        var tokens = SignedTokens.withSecret(Client.SECRET);
        Grids embedded = dashboards.grids(
                tokens.verify(tokens.forDashboard(tenant, shown.uid(), List.of(), Duration.ofMinutes(5)))
                        .orElseThrow());

        assertThat(embedded.get(shown.number()).dashboard().canManage()).isFalse();
        assertThatThrownBy(() -> embedded.get(other.number())).hasMessageContaining("not found");
        assertThat(embedded.list(page -> true, List.of(), 0, 10).items()).isEmpty();
        assertThat(embedded.tryCreate(new GridRequest("/boards/3", null, null, null))
                        .violations())
                .containsExactly(GridViolation.PAGE_NOT_ALLOWED);
    }

    @Test
    void aWidgetWithoutATitleIsCalledByItsKind() {
        manager.post(GRIDS, on("/my/page", widgets(at("Markdown", 1, 2, 1, 2))))
                .expect(201)
                .has("/widgets/0/title", "'Widget:Markdown'")
                .has("/widgets/0/heading", "'Formatted text'");
    }
}
