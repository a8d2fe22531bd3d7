package dev.dashboards.http.support;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.support.MemoryTables;
import dev.dashboards.application.support.TestClock;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.View;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.store.Store;
import dev.dashboards.http.HttpOptions;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Two hosts on one store that declare successive versions of the definition {@code Report}. */
public final class TwoReleases implements AutoCloseable {

    public final TestClock clock = new TestClock(Instant.now());
    private final Store store = new InMemoryStore();
    private final MemoryTables tables = new MemoryTables().create("visits");

    public final TestHost older = start(builder -> builder.page(PageDefinition.builder("/my/page")
                    .defaultDefinition("Report")
                    .build())
            .definition(DashboardDefinition.builder("Dropped").build())
            .definition(DashboardDefinition.builder("Report")
                    .version("1.9.0")
                    .widget(kpi("Visits"))
                    .widget(text("Intro", "Hello", 4))
                    .widget(text("Outro", "Bye", 4))
                    .widget(text("Legacy", "Old", 4))
                    .build()));

    public final TestHost newer = start(builder -> builder.definition(DashboardDefinition.builder("Report")
            .version("1.10.0")
            .view(new View(
                    "places",
                    List.of(WidgetDefinition.of(
                            "Visits",
                            "Visits by place",
                            "Table",
                            table -> table.query("Visits").configJson("{\"pageSize\":1}")))))
            .view(new View(
                    "summary",
                    List.of(kpi("Visits"), kpi("Now"), text("Intro", "Welcome", 4), text("Outro", "Goodbye", 6))))
            .defaultView("summary")
            .build()));

    /** Adds a row, and invalidates nothing. */
    public void visit(Client tenant, String place) {
        tables.insert("visits", (String) tenant.claims().get("tenant"), place);
    }

    @Override
    public void close() {
        older.close();
        newer.close();
    }

    private TestHost start(Consumer<DashboardsBuilder> definitions) {
        return TestHost.start(definitions.andThen(this::declareData), new HttpOptions().streamsPerTenant(3));
    }

    private void declareData(DashboardsBuilder builder) {
        builder.store(store)
                .clock(clock.inUtc())
                .keepVersions(6)
                .source("shop", tables)
                .query(Query.builder("Visits")
                        .source("shop")
                        .table("visits")
                        .tenantColumn("tenant")
                        .column(Column.of("Place", ColumnType.TEXT))
                        .build())
                .metric(Metric.builder("Visits", "Visits", Aggregation.COUNT)
                        .refreshHint(RefreshHint.STATIC)
                        .build())
                .metric(Metric.builder("Now", "Visits", Aggregation.COUNT)
                        .refreshHint(RefreshHint.REALTIME)
                        .requiredPermission("Now.Read")
                        .build())
                .messages(Locale.GERMAN, Map.of("View:Report.places", "Orte"));
    }

    private static WidgetDefinition kpi(String metric) {
        return WidgetDefinition.of(metric, metric, "Kpi", kpi -> kpi.metric(metric));
    }

    private static WidgetDefinition text(String slug, String content, int width) {
        return WidgetDefinition.of(
                slug, slug, "Text", text -> text.size(width, 2).configJson("{\"content\":\"" + content + "\"}"));
    }
}
