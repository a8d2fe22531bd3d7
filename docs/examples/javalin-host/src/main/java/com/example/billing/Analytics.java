package com.example.billing;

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

/** What this application's users may see. */
final class Analytics {

    private Analytics() {}

    static Dashboards on(DataSource dataSource, Executor executor, ScheduledExecutorService scheduler) {
        Query invoices = Query.builder("Invoices")
                .source("billing")
                .table("invoices")
                .tenantColumn("account")
                .column(Column.of("Status", "status", ColumnType.TEXT))
                .column(Column.of("Total", "total", ColumnType.NUMBER).withCurrency("EUR"))
                .build();
        return Dashboards.builder()
                .store(PostgresStore.migrate(dataSource))
                .source("billing", PostgresSource.of(dataSource))
                .renderers(BuiltInRenderers.all())
                .executor(executor)
                .scheduler(scheduler)
                .query(invoices)
                .metric(Metric.builder("Invoiced", "Invoices", Aggregation.SUM)
                        .field("Total")
                        .build())
                .definition(DashboardDefinition.builder("Billing")
                        .widget(WidgetDefinition.of(
                                "Invoiced", "Invoiced", "Kpi", w -> w.size(4, 1).metric("Invoiced")))
                        .build())
                .build();
    }
}
