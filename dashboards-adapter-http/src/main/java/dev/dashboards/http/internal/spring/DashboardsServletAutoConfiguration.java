package dev.dashboards.http.internal.spring;

import dev.dashboards.application.Dashboards;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.DashboardsServlet;
import dev.dashboards.http.internal.exchange.OutermostFilter;
import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Serves the auto-configured library below its base path. */
@AutoConfiguration(after = DashboardsAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(Setup.class)
public final class DashboardsServletAutoConfiguration {

    @Bean("dev.dashboards.servlet")
    ServletRegistrationBean<Servlet> servlet(Dashboards dashboards, Authenticator authenticator, Setup setup) {
        return new ServletRegistrationBean<>(
                DashboardsServlet.of(dashboards, authenticator, setup.http()), setup.mapping());
    }

    @Bean("dev.dashboards.filter")
    FilterRegistrationBean<Filter> filter(Setup setup) {
        var registration = new FilterRegistrationBean<Filter>(new OutermostFilter());
        registration.addUrlPatterns(setup.mapping());
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }
}
