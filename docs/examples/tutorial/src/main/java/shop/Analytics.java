package shop;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.renderers.BuiltInRenderers;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;

final class Analytics {

    static Dashboards create(DataSource dataSource, Executor executor, ScheduledExecutorService scheduler) {
        Query orders = Query.builder("Orders")
                .source("shop")
                .table("orders")
                .tenantColumn("account")
                .timeColumn("PlacedOn")
                .column(Column.of("PlacedOn", "placed_on", ColumnType.DATE))
                .column(Column.of("Region", "region", ColumnType.TEXT))
                .column(Column.of("Total", "total", ColumnType.NUMBER).withCurrency("EUR"))
                .build();

        Metric revenue = Metric.builder("Revenue", "Orders", Aggregation.SUM)
                .field("Total")
                .build();

        String chart = """
                {"chartType": "Bar", "groupBy": "Region", "aggregation": "Sum", "field": "Total"}""";
        DashboardDefinition sales = DashboardDefinition.builder("Sales")
                .widget(WidgetDefinition.of(
                        "Revenue", "Revenue", "Kpi", w -> w.size(4, 2).metric("Revenue")))
                .widget(WidgetDefinition.of(
                        "ByRegion",
                        "Revenue by region",
                        "Chart",
                        w -> w.size(8, 4).query("Orders").configJson(chart)))
                .build();

        return Dashboards.builder()
                .store(PostgresStore.migrate(dataSource))
                .source("shop", PostgresSource.of(dataSource))
                .renderers(BuiltInRenderers.all())
                .executor(executor)
                .scheduler(scheduler)
                .query(orders)
                .metric(revenue)
                .definition(sales)
                .build();
    }
}
