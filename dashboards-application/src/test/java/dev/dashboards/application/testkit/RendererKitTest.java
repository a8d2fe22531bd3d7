package dev.dashboards.application.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;

class RendererKitTest {

    /** Takes the first group for granted, reads a member that it never checks, and counts its calls. */
    private static final class Careless implements WidgetRenderer<FieldRef> {

        private int calls;

        @Override
        public String kind() {
            return "Careless";
        }

        @Override
        public KindDescription describe() {
            return KindDescription.of(
                    1, 1, ConfigSetting.query(), ConfigSetting.field("by").required());
        }

        @Override
        public FieldRef configure(WidgetConfig config) {
            return config.field("by").orElseThrow();
        }

        @Override
        public Rendering render(FieldRef by, WidgetContext widget) {
            return Rendering.of(
                    widget.query().groupBy(by).count(),
                    groups -> List.of(groups.all().get(0).keys().get(0).toString(), calls++));
        }
    }

    private final RendererKit kit = RendererKit.of(new Careless())
            .column("Stage", ColumnType.TEXT)
            .row("Visit")
            .row("Order");

    @Test
    void aSnapshotComesFromTheRowsThatPassTheRequestsFilters() {
        assertThat(kit.snapshot("{\"by\": \"stage\"}").json()).isEqualTo("[\"Order\",0]");
        var filtered = (Outcome.Snapshot) kit.render(
                "{\"by\": \"stage\"}",
                RenderRequest.builder()
                        .filter(Filter.of("Stage.contains", "VIS"))
                        .build());
        assertThat(filtered.value()).isEqualTo(List.of("Visit", 1));
    }

    @Test
    void theCheckListsEverythingThatARendererGetsWrong() {
        assertThatThrownBy(() -> kit.check("{\"by\": \"Stage\"}"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(
                        "a second render changes the snapshot",
                        "no rows gives FAILED (java.lang.ArrayIndexOutOfBoundsException",
                        "only nulls gives FAILED (java.lang.NullPointerException",
                        "by missing must be an invalid config that names it");
    }

    @Test
    void aRowOfTheWrongShapeIsRefusedAtOnce() {
        assertThatThrownBy(() -> kit.row(7)).hasMessage("Stage needs a String, not '7'.");
        assertThatThrownBy(() -> kit.row("a", "b")).hasMessageContaining("1 columns");
    }
}
