package dev.dashboards.application.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PlacementsTest {
    private final Placements placements = new Placements();
    private final Content content = Content.blank("Sales", new Layout(12, 80, 0))
            .withTabs(
                    List.of(new DashboardTab("a", "A"), new DashboardTab("empty", "Empty"), new DashboardTab("b", "B")),
                    List.of(widget("b", 8), widget(null, 3), widget("b", 6), widget("a", 5)));

    @Test
    void eachTabHasItsOwnWidgetsAndPlaces() {
        assertThat(areas(content, null)).containsExactly(new Area(0, 0, 3, 1), new Area(3, 0, 5, 1));
        assertThat(areas(content, "b")).containsExactly(new Area(0, 0, 8, 1), new Area(0, 1, 6, 1));
        assertThat(areas(content, "empty")).isEmpty();
        assertThat(placements.on(content, "a"))
                .isEqualTo(content.placedWidgets().subList(0, 2));
        assertThat(placements.on(content, "b"))
                .isEqualTo(content.placedWidgets().subList(2, 4));
    }

    @Test
    void anEditedContentIsPlacedAnew() {
        List<Area> before = areas(content, "b");
        Content wider = content.withNameAndLayout("Sales", new Layout(24, 80, 0));

        assertThat(areas(wider, "b")).containsExactly(new Area(0, 0, 8, 1), new Area(8, 0, 6, 1));
        assertThat(areas(content, "b")).isEqualTo(before);
    }

    private List<Area> areas(Content of, @Nullable String tab) {
        return placements.on(of, tab).stream().map(PlacedWidget::area).toList();
    }

    private static Widget widget(@Nullable String tab, int width) {
        return Widget.of(
                WidgetSpec.builder("Text", "Note").size(width, 1).tab(tab).build());
    }
}
