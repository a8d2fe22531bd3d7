package dev.dashboards.app.support;

import dev.dashboards.http.support.Client;

/** Servers on one store that register successive versions of the definition {@code Report}, or none. */
public final class Releases {
    public static final TestDatabase DATABASE =
            TestDatabase.create().execute("create table visits (tenant text, place text)");

    private static final String DATA = """
            sources: { shop: { url: "${SHOP_URL}" } }
            queries:
              Visits: { source: shop, table: visits, tenantColumn: tenant, columns: { Place: { type: text } } }
            metrics:
              Visits: { query: Visits, aggregation: Count, refreshHint: Static }
              Now: { query: Visits, aggregation: Count, refreshHint: Realtime, requiredPermission: Now.Read }
            history: { keepVersions: 6 }
            limits: { requestsPerMinute: 0, realtimeSeconds: 1, streamsPerTenant: 3 }
            messages: { de: { "View:Report.places": Orte } }
            """;

    public static final TestServer OLD = TestServer.start(DATABASE, DATA + """
            pages: { /my/page: { default: Report } }
            dashboards:
              Dropped: { widgets: [] }
              Report:
                version: 1.9.0
                widgets:
                  - { slug: Visits, title: Visits, type: Kpi, metric: Visits }
                  - { slug: Intro, title: Intro, type: Text, config: { content: Hello } }
                  - { slug: Outro, title: Outro, type: Text, config: { content: Bye } }
                  - { slug: Legacy, title: Legacy, type: Text, config: { content: Old } }
            """);

    public static final TestServer NEW = TestServer.start(DATABASE, DATA + """
            dashboards:
              Report:
                version: 1.10.0
                defaultView: summary
                views:
                  - name: places
                    widgets:
                      - { slug: Visits, title: Visits by place, type: Table, query: Visits, config: { pageSize: 1 } }
                  - name: summary
                    widgets:
                      - { slug: Visits, title: Visits, type: Kpi, metric: Visits }
                      - { slug: Now, title: Now, type: Kpi, metric: Now }
                      - { slug: Intro, title: Intro, type: Text, config: { content: Welcome } }
                      - { slug: Outro, title: Outro, type: Text, width: 6, config: { content: Goodbye } }
            """);

    private Releases() {}

    public static void visit(Client tenant, String place) {
        DATABASE.execute("insert into visits values ('" + tenant.claims().get("tenant") + "', '" + place + "')");
    }

    /** Replaces the content of the widget Intro. */
    public static void editIntro(Client client, String dashboard, String content) {
        client.put(
                        dashboard + "/widgets/" + client.get(dashboard).text("/widgets/1/id"),
                        Client.widget(
                                "Text",
                                "{'content': '" + content + "'}",
                                "'titleLocalizationKey': 'Widget:Report.Intro', 'width': 4, 'height': 2"))
                .expect(200);
    }
}
