package dev.dashboards.domain.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {

    private static Widget widget(Corner corner, int width, int height) {
        return Widget.of(WidgetSpec.builder("Text", "w")
                .corner(corner)
                .size(width, height)
                .build());
    }

    @Test
    void aCrossingIsAnOverlapThoughNoCornerLiesInsideTheOther() {
        var cross = List.of(widget(new Corner(1, 0), 1, 3), widget(new Corner(0, 1), 3, 1));
        assertThatThrownBy(() -> Grid.check(Layout.DEFAULT, cross)).hasMessage("These widgets overlap: 'w', 'w'.");
    }

    @Test
    void coordinatesNearTheLargestIntDoNotWrapAround() {
        var farRight = List.of(widget(new Corner(Integer.MAX_VALUE, 0), 2, 1));
        var farDown = List.of(widget(new Corner(0, Integer.MAX_VALUE), 1, 2));
        assertThatThrownBy(() -> Grid.check(Layout.DEFAULT, farRight)).hasMessageContaining("12 columns");
        assertThatThrownBy(() -> Grid.check(Layout.DEFAULT, farDown)).hasMessageContaining("10000 rows");
    }

    @Test
    void theLargestFlowingWidgetsStillFindAPlace() {
        var widgets = Collections.nCopies(Grid.MAX_TILES, widget(null, Integer.MAX_VALUE, Grid.MAX_TILE_HEIGHT));
        assertThat(Grid.place(Layout.DEFAULT, widgets)).last().isEqualTo(new Area(0, 499_000, 12, 1_000));
    }
}
