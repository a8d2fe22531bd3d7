package dev.dashboards.http.internal.spring;

import dev.dashboards.http.DashboardsServlet;
import dev.dashboards.http.internal.exchange.RoutesServlet;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.ContextClosedEvent;

/** Ends the streams before Boot's graceful shutdown waits for them, also those of a servlet that the application registered. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class DashboardsShutdownAutoConfiguration {

    @Bean("dev.dashboards.shutdown")
    ApplicationListener<ContextClosedEvent> shutdown(ApplicationContext context) {
        return event -> {
            // A child context's event arrives here too.
            if (event.getApplicationContext().equals(context)) {
                context.getBeanProvider(ServletRegistrationBean.class).forEach(registration -> {
                    if (registration.getServlet() instanceof RoutesServlet servlet) {
                        DashboardsServlet.beginShutdown(servlet);
                    }
                });
            }
        };
    }
}
