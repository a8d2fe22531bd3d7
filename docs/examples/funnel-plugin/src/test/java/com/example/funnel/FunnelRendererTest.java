package com.example.funnel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.query.ColumnType;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunnelRendererTest {

    private final RendererKit kit = RendererKit.of(new FunnelRenderer())
            .column("Stage", ColumnType.TEXT)
            .row("Order")
            .row("Visit")
            .row("Visit");

    @Test
    void conforms() {
        kit.check("{\"stage\": \"Stage\", \"maxStages\": 3}");
    }

    @Test
    void theLargestStageComesFirst() {
        var snapshot =
                (FunnelRenderer.Snapshot) kit.snapshot("{\"stage\": \"Stage\"}").value();
        assertEquals(
                List.of(new FunnelRenderer.Step("Visit", 2), new FunnelRenderer.Step("Order", 1)), snapshot.steps());
    }
}
