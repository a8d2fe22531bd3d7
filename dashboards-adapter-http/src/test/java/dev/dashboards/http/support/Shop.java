package dev.dashboards.http.support;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.application.support.MemoryTables;
import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.View;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.page.PageRule;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.time.PeriodToken;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the host of most tests declares. Its table has no rows. */
final class Shop {

    private Shop() {}

    static void declare(DashboardsBuilder builder) {
        builder.source("shop", new MemoryTables().create("secret_table"))
                .query(sales("Sales").timeColumn("SoldAt").idColumn("Id").build())
                .query(sales("RegionalSales").rowFilter("Region", "region").build())
                .query(sales("GuardedSales").requiredPermission("Sales.Read").build());
        builder.metric(Metric.builder("Revenue", "Sales", Aggregation.SUM)
                        .field("Amount")
                        .build())
                .metric(Metric.builder("Unpaid", "Sales", Aggregation.COUNT)
                        .filter(Filter.of("Paid", "false"))
                        .build())
                .metric(Metric.builder("Margin", "Sales", Aggregation.SUM)
                        .field("Cost")
                        .requiredPermission("Margin.Read")
                        .build());
        builder.definition(overview()).definition(tabs());
        builder.page(PageDefinition.builder("/team/overview")
                        .rule(PageRule.permissions("Team.Read", "Team.Edit"))
                        .kinds(List.of("Kpi", "Chart"))
                        .defaultDefinition("Shop.Overview")
                        .build())
                .page(PageDefinition.builder("/projects/{id}/overview")
                        .rule(PageRule.permissions("Projects.Read", "Projects.Edit"))
                        .build());
        builder.app(new App("trusty", "https://trusty.example.com", true))
                .homeFeature(HomeFeature.of("mail", "/inbox/all", Map.of("en", "Inbox", "de", "Posteingang")));
        builder.messages(Locale.GERMAN, Map.of("Widget:Shop.Overview.Revenue", "Umsatz", "Column:Amount", "Betrag"))
                .messages(Locale.forLanguageTag("eo"), Map.of("Ui:greeting", "Saluton"));
    }

    private static QueryBuilder sales(String name) {
        return Query.builder(name)
                .source("shop")
                .table("secret_table")
                .tenantColumn("tenant")
                .column(Column.of("Id", ColumnType.NUMBER))
                .column(Column.of("SoldAt", "sold_at", ColumnType.TIMESTAMP))
                .column(Column.of("Region", ColumnType.TEXT))
                .column(Column.of("Product", ColumnType.TEXT))
                .column(Column.of("Amount", ColumnType.NUMBER).withCurrency("EUR"))
                .column(Column.of("Cost", "(select amount / 2)", ColumnType.NUMBER))
                .column(Column.of("Paid", ColumnType.BOOLEAN));
    }

    private static DashboardDefinition overview() {
        return DashboardDefinition.builder("Shop.Overview")
                .version("1.10")
                .category(Category.FINANCE)
                .defaultPeriod(PeriodToken.MTD)
                .widget(WidgetDefinition.of(
                        "Revenue", "Revenue", "Kpi", kpi -> kpi.size(6, 1).metric("Revenue")))
                .widget(WidgetDefinition.of(
                        "Margin", "Margin", "Kpi", kpi -> kpi.size(6, 1).metric("Margin")))
                .widget(WidgetDefinition.of(
                        "Sales",
                        "Sales",
                        "Table",
                        table -> table.size(12, 4)
                                .query("Sales")
                                .configJson("{\"visibleColumns\":[\"Id\",\"Product\",\"Amount\"],\"pageSize\":2}")))
                .build();
    }

    private static DashboardDefinition tabs() {
        var note = WidgetDefinition.of("Note", null, "Markdown", text -> text.configJson("{\"content\": \"Hello\"}"));
        return DashboardDefinition.builder("Shop.Tabs")
                .view(new View("first", List.of()))
                .view(new View("second", List.of(note)))
                .defaultView("second")
                .build();
    }
}
