package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.TestHost;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BuildingTest {

    private final TestHost server = TestHost.shop();
    private final Client north = server.admin("north");

    @Test
    void aPaletteDescribesEachKindsSettingsInTheLocale() {
        north.get(north.blank("Built") + "/palette?locale=de")
                .has("/kinds/1/label", "'Diagramm'")
                .has(
                        "/kinds/1/settings/5",
                        "{'member': 'field', 'label': 'Wert', 'type': 'field', 'required': true, 'defaultValue': null, 'choices': [],"
                                + " 'fieldTypes': ['number'], 'when': [{'member': 'aggregation', 'values': ['Sum', 'Avg', 'Min', 'Max']}]}")
                .has("/kinds/1/settings/4/choices/2", "{'value': 'Avg', 'label': 'Durchschnitt'}");
    }

    @Test
    void aPaletteHoldsOnlyWhatThePageAndTheCallerAllow() {
        Client user = server.newTenant().permitted();
        Function<String, String> gridOn = page -> user.permitted("Team.Edit")
                .post("/api/v3/grids", "{'_links': {'page': {'href': '" + page + "'}}}")
                .text("/_links/dashboard/href");
        String mine = gridOn.apply("/my/page");
        assertThat(user.get(mine + "/palette")
                        .has("/queries", "[]")
                        .has("/metrics", "[]")
                        .each("/kinds", "widgetType"))
                .containsExactly("Markdown", "Text", "Image", "mail-inbox-all");
        user.post(mine + "/preview", "{'widgetType': 'Markdown', 'configJson': '{\\'content\\': \\'Hi\\'}'}")
                .has("/snapshot/content", "'Hi'");
        assertThat(user.permitted("Team.Edit", Permissions.CATALOG_READ)
                        .get(gridOn.apply("/team/overview") + "/palette")
                        .each("/kinds", "widgetType"))
                .containsExactly("Kpi", "Chart");
    }

    @Test
    void theListIsSearchedByNameAndSaysWhatMayBeManaged() {
        Client admin = server.newTenant();
        admin.blank("Größe");
        admin.blank("Other");
        assertThat(admin.get("/dashboards?query=GR%C3%96").each("/items", "name", "canManage"))
                .containsExactly("Größe=true");
        assertThat(admin.permitted(Permissions.READ).get("/dashboards").each("/items", "canManage"))
                .containsOnly("false");
    }

    @Test
    void thePagesGetTheHostsInterfaceTextsAndNoOthers() {
        server.anonymous().get("/interface-messages.json").has("", "{'eo': {'greeting': 'Saluton'}}");
    }
}
