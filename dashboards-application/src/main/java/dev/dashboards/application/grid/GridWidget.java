package dev.dashboards.application.grid;

import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A widget on a grid. In a request, a null member other than a line keeps what the widget has, and a blank metric,
 * query or permission clears it.
 *
 * @param id null for a new widget, which then takes over the first unclaimed one of its kind, if there is one
 * @param lines null where a request had none, or no whole number
 */
public record GridWidget(
        @Nullable UUID id,
        String kind,
        Lines lines,
        @Nullable String configJson,
        @Nullable String titleKey,
        @Nullable String metricName,
        @Nullable String queryName,
        @Nullable String requiredPermission) {

    /** The lines of the grid between which a widget lies. */
    public record Lines(
            @Nullable Integer startRow,
            @Nullable Integer endRow,
            @Nullable Integer startColumn,
            @Nullable Integer endColumn) {

        /**
         * The lines round an area. Lines count from 1 and the ends are exclusive, so the top left cell is 1 to 2 on
         * both axes.
         */
        public static Lines of(Area area) {
            return new Lines(area.y() + 1, (int) area.bottom() + 1, area.x() + 1, (int) area.right() + 1);
        }
    }

    /** A widget of a kind between some lines, with nothing else said. */
    public static GridWidget of(String kind, Lines lines) {
        return new GridWidget(null, kind, lines, null, null, null, null, null);
    }

    /** A widget with every member of the spec except its place and size, which the lines replace. */
    public static GridWidget of(@Nullable UUID id, WidgetSpec spec, Lines lines) {
        return new GridWidget(
                id,
                spec.kind(),
                lines,
                spec.configJson(),
                spec.titleKey(),
                spec.metricName(),
                spec.queryName(),
                spec.requiredPermission());
    }
}
