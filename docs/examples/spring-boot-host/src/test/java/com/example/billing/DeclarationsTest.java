package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.http.spring.DashboardsCustomizer;
import dev.dashboards.http.spring.HttpOptionsCustomizer;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.source.PostgresSource;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

@ExtendWith(OutputCaptureExtension.class)
class DeclarationsTest {

    @TempDir
    private Path folder;

    static class Declarations {
        @Bean
        Query invoices() {
            return Query.builder("Invoices")
                    .source("default")
                    .table("invoices")
                    .tenantColumn("account")
                    .column(Column.of("Total", "total", ColumnType.NUMBER).withCurrency("EUR"))
                    .build();
        }

        @Bean
        Metric invoiced() {
            return Metric.builder("Invoiced", "Invoices", Aggregation.SUM)
                    .field("Total")
                    .build();
        }

        @Bean
        DashboardDefinition overview() {
            return DashboardDefinition.builder("Billing")
                    .widget(WidgetDefinition.of(
                            "Invoiced", "Invoiced", "Kpi", w -> w.size(4, 1).metric("Invoiced")))
                    .widget(WidgetDefinition.of("Note", "Note", "Text", w -> w.size(4, 1)))
                    .build();
        }

        @Bean
        PageDefinition reports() {
            return PageDefinition.builder("/reports")
                    .defaultDefinition("Billing")
                    .build();
        }

        @Bean
        WidgetRenderer<String> ownText() {
            return new WidgetRenderer<>() {
                @Override
                public String kind() {
                    return "Text";
                }

                @Override
                public String configure(WidgetConfig config) {
                    return "the application's own";
                }

                @Override
                public Rendering render(String text, WidgetContext widget) {
                    return Rendering.of(Map.of("text", text));
                }
            };
        }

        @Bean
        HttpOptionsCustomizer options() {
            return options -> options.basePath("/insights").requestsPerMinute(600);
        }

        @Bean
        DashboardsCustomizer settings() {
            return builder -> builder.messages(Locale.ENGLISH, Map.of("Ui:retry", "Once more"));
        }
    }

    static class Replica {
        @Bean
        QuerySource replica(DataSource dataSource) {
            return PostgresSource.of(dataSource);
        }
    }

    @Test
    void beansDeclareAndCustomize() {
        try (Host host = Host.start(List.of(Billing.class, Declarations.class), "dashboards.config=")) {
            Visitor ada = new Visitor(host.url(), "/insights").signIn("ada@acme");
            String id = ada.importBilling();
            HttpResponse<String> render = ada.render(id);
            assertThat(Visitor.read(render, "$.widgets[0].snapshot.value")).isEqualTo("120.5");
            assertThat(Visitor.read(render, "$.widgets[1].snapshot.text")).isEqualTo("the application's own");
            assertThat(ada.get("/insights/interface-messages.json").body()).contains("Once more");
            assertThat(ada.post("/insights/api/v3/grids/form", "{}").body()).contains("/reports");
            assertThat(host.visitor()
                            .get("/insights/public-dashboards/" + ada.share(id))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void queriesNameSourcesFromPropertiesAndBeansAndHaveCopies() throws IOException {
        String config = config("""
                queries:
                  Copied: { source: billing, table: "${INVOICES}", tenantColumn: account, copy: { refresh: 1h }, columns: { Total: { type: number } } }
                  Live: { source: replica, table: invoices, tenantColumn: account, columns: { Total: { type: number } } }
                metrics:
                  Sum: { query: Copied, aggregation: Sum, field: Total }
                  Count: { query: Live, aggregation: Count }
                dashboards:
                  Billing:
                    widgets: [{ slug: A, type: Kpi, metric: Sum }, { slug: B, type: Kpi, metric: Count }]
                """);
        try (Host host = Host.start(
                List.of(Billing.class, Replica.class),
                config,
                "INVOICES=invoices",
                "dashboards.sources.billing.data-source=dataSource",
                "dashboards.copies.folder=" + folder.resolve("copies"),
                "dashboards.copies.memory=128MB")) {
            host.context().getBean(DuckDbCopies.class).refresh("Copied");
            Visitor ada = host.visitor().signIn("ada@acme");
            HttpResponse<String> render = ada.render(ada.importBilling());
            assertThat(Visitor.read(render, "$.widgets[*].snapshot.value")).isEqualTo("[120.5,2]");
            assertThat(Visitor.read(render, "$.widgets[0].dataAsOf")).isNotEmpty();
        }
    }

    @Test
    void theDatabaseLearnsTheTenantFromASessionSetting() throws IOException {
        String config = config("""
                queries:
                  Own:
                    source: default
                    sql: select * from invoices where account = current_setting('app.tenant_id')
                    sharedAcrossTenants: true
                    columns: { Total: { type: number } }
                metrics:
                  Sum: { query: Own, aggregation: Sum, field: Total }
                dashboards:
                  Billing: { widgets: [{ slug: A, type: Kpi, metric: Sum }] }
                """);
        try (Host host = Host.start(
                List.of(Billing.class, SecurityTest.Users.class),
                config,
                "dashboards.sources.default.session-settings.app.tenant_id=tenant")) {
            Map.of("ada@acme", "120.5", "bo@globex", "7").forEach((user, sum) -> {
                Visitor visitor = host.visitor().signIn(user);
                assertThat(Visitor.read(visitor.render(visitor.importBilling()), "$.widgets[0].snapshot.value"))
                        .isEqualTo(sum);
            });
        }
    }

    @Test
    void faultsOfTheFileAreReportedByLine(CapturedOutput log) throws IOException {
        String config = config("""
                sources:
                  billing: { url: "jdbc:postgresql:billing" }
                metrics:
                  Sum: { query: Gone, aggregation: Count }
                limits: { widgetSecond: 5 }
                """);
        assertThatThrownBy(() -> Host.start(List.of(Billing.class), config))
                .rootCause()
                .hasMessageContaining("declared.yaml:1:");
        assertThat(log.getAll())
                .contains(
                        "APPLICATION FAILED TO START",
                        "declared.yaml:1: sources: is only for the standalone server",
                        "declared.yaml:4: metrics.Sum.query: 'Gone' is not a declared query",
                        "declared.yaml:5: limits.widgetSecond: is not a known key; did you mean widgetSeconds?");
    }

    @Test
    void aMisspeltPropertyIsRefused() {
        assertThatThrownBy(() -> Host.start(List.of(Billing.class), "dashboards.sources.default.max-conections=2"))
                .rootCause()
                .hasMessageContaining("dashboards.sources.default.max-conections");
    }

    private String config(String yaml) throws IOException {
        return "dashboards.config="
                + Files.writeString(folder.resolve("declared.yaml"), yaml).toUri();
    }
}
