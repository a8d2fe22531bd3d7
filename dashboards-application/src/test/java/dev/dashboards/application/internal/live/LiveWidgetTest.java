package dev.dashboards.application.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.query.RefreshHint;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LiveWidgetTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private static final Area AREA = new Area(0, 0, 1, 1);

    private final Widget widget = Widget.of(WidgetSpec.builder("Kpi", "Revenue").build());
    private final LiveWidget live = new LiveWidget(new PlacedWidget(widget, AREA));

    @Test
    void isSentAgainWhenOnlyTheAgeOfItsDataChanges() {
        assertThat(isSent(null)).isTrue();
        assertThat(isSent(NOON)).isTrue();
        assertThat(isSent(NOON)).isFalse();
        assertThat(isSent(NOON.plusSeconds(300))).isTrue();
        assertThat(isSent(null)).isTrue();
    }

    private boolean isSent(@Nullable Instant dataAsOf) {
        var snapshot = new Outcome.Snapshot(1, "1", RefreshHint.DYNAMIC, List.of(), null, false, null, dataAsOf);
        return live.record(
                new RenderedWidget(widget.id(), "Kpi", "Revenue", AREA, NOON, snapshot), Duration.ofSeconds(1));
    }
}
