package dev.dashboards.application.internal.pipeline;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.grid.Area;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places the widgets of a tab on the grid, once for as long as the store hands out the same content. */
public final class Placements {
    private static final int MAX_BYTES = 1 << 20;
    private static final int BYTES_PER_ENTRY = 200;
    private static final int BYTES_PER_AREA = 40;

    /** The areas of all tabs. A weak key is compared by identity, and no entry keeps a content or a config alive. */
    private final Cache<Content, List<Area>> areas = Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .maximumWeight(MAX_BYTES)
            .<Content, List<Area>>weigher((content, all) -> BYTES_PER_ENTRY + BYTES_PER_AREA * all.size())
            .build();

    /** The widgets of a tab, or for null of the first, in position order. */
    public List<PlacedWidget> on(Content content, @Nullable String tab) {
        List<Area> all = areas.get(
                content,
                same -> content.placedWidgets().stream().map(PlacedWidget::area).toList());
        List<Widget> widgets = content.tabs().isEmpty() ? content.widgets() : content.widgetsOn(tab);
        // A content's widgets are sorted by tab.
        int first = widgets.isEmpty() ? 0 : content.widgets().indexOf(widgets.get(0));
        List<PlacedWidget> placed = new ArrayList<>(widgets.size());
        for (Widget widget : widgets) {
            placed.add(new PlacedWidget(widget, all.get(first + placed.size())));
        }
        return placed;
    }
}
