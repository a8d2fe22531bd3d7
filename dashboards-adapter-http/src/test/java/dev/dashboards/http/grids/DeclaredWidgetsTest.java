package dev.dashboards.http.grids;

import static dev.dashboards.http.grids.Grid.GRIDS;
import static dev.dashboards.http.grids.Grid.on;
import static dev.dashboards.http.grids.Grid.violations;
import static dev.dashboards.http.grids.Grid.widgets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.support.MemoryTables;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.page.PageRule;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a caller gets who may neither read nor manage throughout the tenant, nor read the catalogue. */
class DeclaredWidgetsTest {

    @AutoClose
    private static final TestHost SERVER = TestHost.start(DeclaredWidgetsTest::declare);

    private static final String UNAVAILABLE = "'Widget:Unavailable'";
    private static final String TABLE = Client.widget("Table", "{}", "'queryName': 'Sales'");
    private static final String SUM =
            "{'kind': 'query-aggregate', 'queryName': 'Sales', 'aggregation': 'Sum', 'field': 'Id'}";

    private final Client admin = SERVER.admin("tenant-" + UUID.randomUUID());
    private final Client nobody = admin.claim("sub", "bo").permitted();

    private static void declare(DashboardsBuilder builder) {
        MemoryTables tables = new MemoryTables().create("sales");
        IntStream.rangeClosed(1, 8)
                .mapToObj(BigDecimal::valueOf)
                .forEach(id -> tables.insert("sales", "anyone", id, "100% wool", BigDecimal.TEN));
        builder.source("shop", tables)
                .query(Query.builder("Sales")
                        .source("shop")
                        .table("sales")
                        .sharedAcrossTenants()
                        .column(Column.of("Id", ColumnType.NUMBER))
                        .column(Column.of("Product", ColumnType.TEXT))
                        .column(Column.of("Amount", ColumnType.NUMBER))
                        .build());
        builder.metric(Metric.builder("Count", "Sales", Aggregation.COUNT).build())
                .metric(Metric.builder("Revenue", "Sales", Aggregation.SUM)
                        .field("Amount")
                        .build());
        builder.definition(DashboardDefinition.builder("Home")
                .widget(WidgetDefinition.of("Count", null, "Kpi", kpi -> kpi.metric("Count")))
                .widget(WidgetDefinition.of(
                        "Ids",
                        null,
                        "Table",
                        table -> table.query("Sales").configJson("{\"visibleColumns\":[\"Id\"],\"pageSize\":2}")))
                .widget(WidgetDefinition.of(
                        "Revenue", null, "Kpi", kpi -> kpi.metric("Revenue").requiredPermission("Revenue.Read")))
                .build());
        builder.definition(DashboardDefinition.builder("Finance")
                .widget(WidgetDefinition.of("All", null, "Table", table -> table.query("Sales")))
                .build());
        builder.page(
                PageDefinition.builder("/my/page").defaultDefinition("Home").build());
        builder.page(PageDefinition.builder("/team")
                .rule(PageRule.permissions("Team.Read", "Team.Edit"))
                .kinds(List.of("Kpi", "Text"))
                .defaultDefinition("Home")
                .build());
    }

    private static String pageOf(Client client, String page, String members) {
        return client.post(GRIDS, on(page, members)).expect(201).text("/_links/dashboard/href");
    }

    private static Reply preview(Client client, String dashboard, String widget) {
        return client.post(dashboard + "/preview", "{'widget': " + widget + "}");
    }

    private Client managerOf(String uid) {
        return nobody.permitted(Permissions.scoped(Permissions.MANAGE, uid));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Something.Else", Permissions.SHARE, "Dashboards.Catalog.Read@dashboards:uid:any"})
    void aTableOfOnesOwnGivesNoDataOnAnyRoute(String permission) {
        Client owner = nobody.permitted(permission);
        String page = pageOf(owner, "/my/page", widgets());
        String table = owner.post(page + "/widgets", TABLE).expect(201).header("Location");
        owner.post(
                        page + "/widgets",
                        Client.widget(
                                "Text", "{'content': 'a', 'queryName': 'Sales'}", "'titleLocalizationKey': 'Note'"))
                .expect(201);

        owner.post(page + "/render").has("/widgets/0/reasonLocalizationKey", UNAVAILABLE);
        owner.post(page + "/render?version=2").has("/widgets/0/reasonLocalizationKey", UNAVAILABLE);
        owner.post(table + "/render").has("/reasonLocalizationKey", UNAVAILABLE);
        owner.post(table + "/export").expect(403);
        preview(owner, page, TABLE).has("/reasonLocalizationKey", UNAVAILABLE);
        owner.get(page + "/fields").has("", "[]");
        owner.get(page + "/fields/Product/values").has("", "[]");
        try (var stream = new Events(owner, page + "/stream")) {
            stream.start(2).values().forEach(widget -> widget.has("/reasonLocalizationKey", UNAVAILABLE));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Permissions.READ, "dashboards:read", Permissions.MANAGE, Permissions.CATALOG_READ})
    void anUnscopedPermissionOpensItForAsLongAsItIsHeld(String permission) {
        Client builder = nobody.permitted(permission);
        String table = builder.post(pageOf(builder, "/my/page", widgets()) + "/widgets", TABLE)
                .header("Location");
        builder.post(table + "/render").has("/status", "'Snapshot'");
        assertThat(builder.post(table + "/export").expect(200).body()).contains("wool");
        nobody.post(table + "/render").has("/reasonLocalizationKey", UNAVAILABLE);
    }

    @Test
    void theDefaultWidgetsShowDataAlsoWhenMovedResizedRetitledOrAddedAgain() {
        String page = pageOf(nobody, "/my/page", "");
        Reply rendered = nobody.post(page + "/render").has("/widgets/0/snapshot/value", "8");
        assertThat(rendered.each("/widgets", "status")).containsExactly("Snapshot", "Snapshot", "Unavailable");

        String table = page + "/widgets/" + rendered.text("/widgets/1/id");
        String respelled = "{ 'pageSize': 2, 'visibleColumns': ['Id'] }";
        nobody.put(table, Client.widget("Table", respelled, "'x': 4, 'y': 1")).expect(200);
        assertThat(nobody.post(table + "/export").expect(200).body())
                .contains("8")
                .doesNotContain("wool");

        nobody.delete(table).expect(204);
        String again = Client.widget("Table", respelled, "'queryName': 'Sales'");
        preview(nobody, page, again).has("/status", "'Snapshot'");
        nobody.post(nobody.post(page + "/widgets", again).header("Location") + "/render")
                .has("/status", "'Snapshot'");
        preview(nobody, page, Client.widget("Text", "{'content': 'Sales'}", "")).has("/status", "'Snapshot'");
    }

    @Test
    void aDefaultWidgetThatWasChangedIsNoLongerTheHosts() {
        String page = pageOf(nobody, "/my/page", "");
        for (String changed : List.of(
                Client.widget("Table", "{'visibleColumns': ['Id', 'Product'], 'pageSize': 2}", "'queryName': 'Sales'"),
                Client.widget("Kpi", SUM, "'metricName': 'Count'"),
                Client.widget("Kpi", "{}", "'metricName': 'Revenue'"),
                Client.widget("Kpi", "{'kind': 'iot-telemetry', 'entityAlias': 'a', 'telemetryKey': 'b'}", ""))) {
            nobody.post(nobody.post(page + "/widgets", changed).header("Location") + "/render")
                    .has("/reasonLocalizationKey", UNAVAILABLE);
        }
    }

    @Test
    void theEditorOfASharedPageSeesAndMovesWhatOthersBuiltButBuildsNothing() {
        Client editor = nobody.permitted("Team.Edit");
        String built = "{'identifier': 'Kpi', 'startRow': 1, 'endRow': 2, 'startColumn': 1, 'endColumn': 2, 'options': "
                + SUM + "}";
        assertThat(violations(editor.post(GRIDS, on("/team", widgets(built)))
                        .expect(422)
                        .at("")))
                .containsExactly(
                        "widgets0: Widgets reads data in a way that the host did not declare, which needs the permission Dashboards.Catalog.Read.");

        Reply grid = admin.permitted("Team.Edit", Permissions.CATALOG_READ)
                .post(GRIDS, on("/team", widgets(built)))
                .expect(201);
        String page = grid.text("/_links/dashboard/href");
        editor.patch(grid.header("Location"), "{" + widgets(built.replace("'endColumn': 2", "'endColumn': 3")) + "}")
                .expect(200);
        editor.patch(grid.header("Location"), "{" + widgets(built.replace("'Id'", "'Amount'")) + "}")
                .expect(422);
        preview(editor, page, Client.widget("Kpi", SUM, "'metricName': 'Count'"))
                .has("/snapshot/value", "36");
        preview(editor, page, Client.widget("Kpi", SUM.replace("'Id'", "'Amount'"), ""))
                .has("/reasonLocalizationKey", UNAVAILABLE);
        nobody.permitted("Team.Read").post(page + "/render").has("/widgets/0/snapshot/value", "36");
    }

    @Test
    void aManagerOfOneDashboardEditsItButBuildsNothing() {
        String dashboard = admin.blank("Theirs");
        String sum = admin.post(dashboard + "/widgets", Client.widget("Kpi", SUM, ""))
                .header("Location");
        String uid = admin.get(dashboard).text("/uid");
        Client manager = managerOf(uid);

        manager.put(sum, Client.widget("Kpi", SUM, "'width': 5")).expect(200);
        manager.post(sum + "/render").has("/snapshot/value", "36");
        manager.post(dashboard + "/widgets", Client.widget("Text", "{'content': 'a'}", ""))
                .expect(201);
        String document = manager.get("/api/dashboards/uid/" + uid).body();
        manager.post("/api/dashboards/db", document.replaceAll("\\bId\\b", "Amount"))
                .expect(403);
        manager.post("/api/dashboards/db", document).expect(200);

        manager.post(dashboard + "/widgets", TABLE).expect(403);
        manager.put(sum, Client.widget("Kpi", SUM.replace("'Id'", "'Amount'"), ""))
                .expect(403);
        manager.put(dashboard + "/content", "{'name': 'a', 'widgets': [" + TABLE + "]}")
                .expect(403);
        for (String path : List.of(dashboard, "/dashboards")) {
            preview(manager, path, TABLE).has("/reasonLocalizationKey", UNAVAILABLE);
            preview(manager, path, Client.widget("Kpi", SUM, "")).has("/snapshot/value", "36");
        }

        Client builder = nobody.permitted(Permissions.scoped(Permissions.MANAGE, uid), Permissions.CATALOG_READ);
        preview(builder, "/dashboards", TABLE).has("/status", "'Snapshot'");
        builder.post(dashboard + "/widgets", TABLE).expect(201);
    }

    @Test
    void manageOnADashboardThatDoesNotExistPreviewsNothing() {
        Client other = SERVER.newTenant();
        String foreign = other.get(other.blank("Foreign")).text("/uid");
        String personal = admin.get(pageOf(admin, "/my/page", "")).text("/uid");
        for (String uid : List.of("missing", "", "not a uid", foreign, personal)) {
            preview(managerOf(uid), "/dashboards", TABLE).expect(403);
            preview(
                            nobody.permitted(Permissions.scoped(Permissions.MANAGE, uid), Permissions.READ),
                            "/dashboards",
                            TABLE)
                    .expect(403);
        }
    }

    @Test
    void aPreviewKeepsToThePagesKinds() {
        Client editor = nobody.permitted("Team.Edit", Permissions.READ);
        String page = pageOf(editor, "/team", "");
        var refused =
                editor.exchange("POST", page + "/preview", BodyPublishers.ofString(TABLE), BodyHandlers.ofString());
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.body()).contains("The page does not allow a widget of the kind 'Table'.");
        preview(editor, page, Client.widget("Kpi", SUM, "")).has("/snapshot/value", "36");
    }
}
