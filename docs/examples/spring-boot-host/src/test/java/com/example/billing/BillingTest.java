package com.example.billing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.Dashboards;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.EnableScheduling;

/** What the auto-configuration does to the application around it. */
@ExtendWith(OutputCaptureExtension.class)
class BillingTest {

    @EnableScheduling
    static class Scheduling {}

    @Test
    void theApplicationKeepsItsExecutorsAndItsFlywayHistory() {
        try (Host host = Host.start(List.of(Billing.class, Scheduling.class))) {
            assertThat(host.context().getBeanNamesForType(Executor.class))
                    .containsExactlyInAnyOrder("applicationTaskExecutor", "taskScheduler");
            assertThat(host.context()
                            .getBean(JdbcTemplate.class)
                            .queryForList("select script from public.flyway_schema_history", String.class))
                    .containsExactly("V1__invoices.sql");
        }
    }

    /** A browser reconnects at once, and its new stream would hold up the shutdown again. */
    @Test
    void noStreamOpensOnceTheShutdownHasBegun() {
        try (Host host = Host.start(List.of(Billing.class))) {
            Visitor ada = host.visitor().signIn("ada@acme");
            String id = ada.importBilling();
            host.context().publishEvent(new ContextClosedEvent(host.context()));
            assertThat(ada.get("/analytics/dashboards/" + id + "/stream").statusCode())
                    .isEqualTo(503);
        }
    }

    /** Boot logs that it aborted the graceful shutdown if a request outlasts it. */
    @Test
    void anOpenStreamDoesNotHoldUpTheShutdown(CapturedOutput log) {
        Iterable<String> stream;
        try (Host host = Host.start(List.of(Billing.class))) {
            Visitor ada = host.visitor().signIn("ada@acme");
            stream = ada.watch(ada.importBilling());
        }
        assertThat(String.join("\n", stream)).contains("event: end");
        assertThat(log.getAll()).contains("Graceful shutdown complete");
    }

    @Test
    void anApplicationWithoutAServerCanCallTheLibrary() {
        try (Host host = Host.start(List.of(Billing.class), "spring.main.web-application-type=none")) {
            Caller report = Caller.builder("nightly-report", "acme")
                    .permissions(Permissions.MANAGE)
                    .build();
            assertThat(host.context()
                            .getBean(Dashboards.class)
                            .create(report)
                            .fromDefinition("Billing")
                            .name())
                    .isEqualTo("Billing");
        }
    }

    @Test
    void theExampleHasFewerThanThirtyLinesOfJava() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        assertThat(lines).hasSizeBetween(1, 29);
    }
}
