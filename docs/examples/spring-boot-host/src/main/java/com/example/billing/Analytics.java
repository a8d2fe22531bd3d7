package com.example.billing;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.DashboardsServlet;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.renderers.BuiltInRenderers;
import jakarta.servlet.Servlet;
import java.security.Principal;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** All that it takes to add dashboards. */
@Configuration
class Analytics {

    @Bean
    ScheduledExecutorService scheduler() {
        return Executors.newSingleThreadScheduledExecutor();
    }

    @Bean
    @DependsOnDatabaseInitialization
    Dashboards dashboards(DataSource dataSource, ScheduledExecutorService scheduler) {
        Executor executor = new SimpleAsyncTaskExecutor("widget-");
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

    @Bean
    ServletRegistrationBean<Servlet> dashboardsServlet(Dashboards dashboards) {
        Authenticator login =
                request -> Optional.ofNullable(request.req().getUserPrincipal()).map(Analytics::callerOf);
        Servlet servlet = DashboardsServlet.of(dashboards, login, new HttpOptions().basePath("/analytics"));
        return new ServletRegistrationBean<>(servlet, "/analytics/*");
    }

    private static Caller callerOf(Principal user) {
        String account = user.getName().substring(user.getName().indexOf('@') + 1);
        return Caller.builder(user.getName(), account)
                .permissions(Permissions.MANAGE, Permissions.CATALOG_READ)
                .build();
    }
}
