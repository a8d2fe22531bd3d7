package dev.dashboards.renderers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TelemetryKpiTest {

    private final InMemoryLibrary library = new InMemoryLibrary();

    @Test
    void theTelemetryPortIsAskedForTheTenantAndBothWindows() {
        library.builder
                .renderers(BuiltInRenderers.all())
                .telemetry((tenant, request, period) -> tenant.equals(library.caller.tenant())
                                && request.entityAlias().equals("boiler")
                        ? Optional.of(BigDecimal.valueOf(
                                period.from().atZone(ZoneOffset.UTC).getMonthValue()))
                        : Optional.empty());
        WidgetSpec kpi = WidgetSpec.builder("Kpi", "Heat")
                .configJson(
                        "{\"kind\": \"iot-telemetry\", \"entityAlias\": \"boiler\", \"telemetryKey\": \"heat\", \"compare\": true}")
                .build();
        var request = RenderRequest.builder()
                .period(new Period(Instant.parse("2026-03-01T00:00:00Z"), Instant.parse("2026-04-01T00:00:00Z")))
                .filter(Filter.of("Kind", "visit"));

        var snapshot = (Outcome.Snapshot)
                library.view(kpi).render(request.build()).widgets().get(0).outcome();
        assertThat(snapshot.json()).contains("\"value\":3,", "\"previous\":{\"value\":2,\"deltaRatio\":0.5");
        assertThat(snapshot.refreshHint()).isEqualTo(RefreshHint.REALTIME);
        assertThat(snapshot.ignoredFilters()).containsExactly("Kind");
    }
}
