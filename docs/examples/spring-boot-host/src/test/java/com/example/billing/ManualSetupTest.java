package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.config.Customizer.withDefaults;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.http.Authenticator;
import dev.dashboards.http.DashboardsServlet;
import dev.dashboards.http.HttpOptions;
import dev.dashboards.jdbi.store.PostgresStore;
import dev.dashboards.renderers.BuiltInRenderers;
import jakarta.servlet.Servlet;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** An application that builds the library and registers the servlet itself. */
@ExtendWith(OutputCaptureExtension.class)
class ManualSetupTest {

    static class Manual {
        @Bean
        ScheduledExecutorService scheduler() {
            return Executors.newSingleThreadScheduledExecutor();
        }

        @Bean
        Dashboards dashboards(DataSource dataSource, ScheduledExecutorService scheduler) {
            return Dashboards.builder()
                    .store(PostgresStore.migrate(dataSource))
                    .renderers(BuiltInRenderers.all())
                    .executor(new SimpleAsyncTaskExecutor("widget-"))
                    .scheduler(scheduler)
                    .definition(DashboardDefinition.builder("Billing")
                            .widget(WidgetDefinition.of(
                                    "Note", "Note", "Text", w -> w.configJson("{\"content\": \"Hello\"}")))
                            .build())
                    .build();
        }

        @Bean
        ServletRegistrationBean<Servlet> dashboardsServlet(Dashboards dashboards, Authenticator login) {
            Servlet servlet = DashboardsServlet.of(dashboards, login, new HttpOptions().basePath("/analytics"));
            return new ServletRegistrationBean<>(servlet, "/analytics/*");
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http) {
            return http.csrf(csrf -> csrf.ignoringRequestMatchers("/analytics/**"))
                    .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                    .formLogin(withDefaults())
                    .build();
        }
    }

    @Test
    void theAutoConfigurationOnlyEndsItsStreams(CapturedOutput log) {
        Iterable<String> stream;
        try (Host host = Host.start(List.of(Billing.class, Manual.class))) {
            assertThat(host.context().getBeanFactory().getSingletonNames())
                    .filteredOn(name -> name.matches("dev\\.dashboards\\.\\w+"))
                    .containsExactly("dev.dashboards.shutdown");
            Visitor ada = host.visitor().signIn("ada@acme");
            stream = ada.watch(ada.importBilling());
        }
        assertThat(String.join("\n", stream)).contains("event: end");
        assertThat(log.getAll()).contains("Graceful shutdown complete");
    }

    @Test
    void anAuthenticatorAloneSetsNothingUp() {
        try (Host host = Host.start(List.of(Billing.class), "dashboards.config=")) {
            assertThat(host.context().getBeanNamesForType(Dashboards.class)).isEmpty();
            assertThat(host.context()
                            .getBean(JdbcTemplate.class)
                            .queryForList("select nspname from pg_namespace", String.class))
                    .contains("public")
                    .doesNotContain("dashboards");
        }
    }
}
