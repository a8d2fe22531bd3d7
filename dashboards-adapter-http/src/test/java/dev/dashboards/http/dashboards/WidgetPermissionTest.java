package dev.dashboards.http.dashboards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import org.junit.jupiter.api.Test;

class WidgetPermissionTest {

    private final Client admin = TestHost.shop().newTenant();
    private final String dashboard = admin.blank("Guarded");
    private final String widget = admin.post(dashboard + "/widgets", body("")).header("Location");

    private static String body(String members) {
        return Client.widget("Kpi", "{'metricName': 'Revenue'}", members);
    }

    private Reply put(String members) {
        return admin.put(widget, body(members));
    }

    @Test
    void aPutGuardsTheWidgetAsAVersion() {
        admin.post(widget + "/render").has("/status", "'Snapshot'");
        put("'requiredPermission': 'Board.Read'").has("/requiredPermission", "'Board.Read'");
        admin.get(dashboard).has("/version", "3");
        admin.post(widget + "/render").has("/status", "'Unavailable'");
        admin.permitted(Permissions.READ, "Board.Read").post(widget + "/render").has("/status", "'Snapshot'");
    }

    @Test
    void nullOrLeftOutKeepsThePermissionAndEmptyTextRemovesIt() {
        put("'requiredPermission': 'Board.Read'");
        put("'width': 3").has("/requiredPermission", "'Board.Read'");
        put("'requiredPermission': null").has("/requiredPermission", "'Board.Read'");
        put("'requiredPermission': 'Other.Read'").has("/requiredPermission", "'Other.Read'");
        put("'requiredPermission': ''").has("/requiredPermission", "null");
    }

    @Test
    void aMalformedPermissionIsRefusedWithTheOtherFaults() {
        assertThat(put("'width': 0, 'requiredPermission': '" + "p".repeat(201) + "'")
                        .faults())
                .containsExactlyInAnyOrder("width", "requiredPermission");
        assertThat(put("'requiredPermission': ['Board.Read']").faults()).containsExactly("requiredPermission");
    }

    @Test
    void aPanelOfAGrafanaDocumentKeepsItsPermissionThroughASave() {
        Reply saved = admin.post(
                "/api/dashboards/db", "{'dashboard': {'title': 'a', 'panels': [{'id': 1, 'type': 'text'}]}}");
        Reply detail = admin.get("/dashboards/by-uid/" + saved.text("/uid"));
        String path = "/dashboards/" + detail.text("/id");
        admin.put(
                        path + "/widgets/" + detail.text("/widgets/0/id"),
                        Client.widget("Markdown", "{'content': 'a'}", "'requiredPermission': 'Board.Read'"))
                .expect(200);
        admin.post(
                        "/api/dashboards/db",
                        admin.get("/api/dashboards/uid/" + saved.text("/uid")).body())
                .expect(200);
        admin.get(path).has("/widgets/0/requiredPermission", "'Board.Read'");
    }
}
