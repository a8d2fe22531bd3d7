package dev.dashboards.application.internal.resync;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.definition.Conflict;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Fits merged widgets into the grid. What the tenant placed stays, and the definition's changes get the room that is
 * left.
 */
final class WidgetPlacer {
    private final int columns;
    private final Consumer<Conflict> onConflict;
    private final Map<UUID, WidgetSpec> placed = new HashMap<>();

    WidgetPlacer(int columns, Consumer<Conflict> onConflict) {
        this.columns = columns;
        this.onConflict = onConflict;
    }

    /** Whether all that the tenant placed is within so many columns. */
    static boolean hasRoom(List<MergedWidget> widgets, int columns) {
        return widgets.stream()
                .filter(widget -> widget.versions().isOursToPlace())
                .flatMap(widget -> areaOf(unmoved(widget)).stream())
                .allMatch(area -> area.right() <= columns);
    }

    List<Widget> place(List<MergedWidget> widgets) {
        List<MergedWidget> tenants = widgets.stream()
                .filter(widget -> widget.versions().isOursToPlace())
                .toList();
        tenants.forEach(widget -> placed.put(widget.wanted().id(), unmoved(widget)));
        List<MergedWidget> refused = new ArrayList<>();
        widgets.stream()
                .filter(widget -> !widget.versions().isOursToPlace())
                .sorted(Comparator.comparing(widget -> widget.versions().ours() == null
                        || !areaOf(unmoved(widget))
                                .equals(areaOf(widget.wanted().spec()))))
                .forEachOrdered(widget -> {
                    if (!take(widget, widget.wanted().spec())) {
                        refused.add(widget);
                    }
                });
        for (MergedWidget widget : refused) {
            onConflict.accept(new Conflict(Conflict.Aspect.PLACE, widget.wanted()));
            if (widget.versions().ours() == null || !take(widget, unmoved(widget))) {
                take(widget, widget.wanted().spec().toBuilder().corner(null).build());
            }
        }
        for (MergedWidget widget : tenants) {
            if (!take(widget, widget.wanted().spec())) {
                onConflict.accept(new Conflict(Conflict.Aspect.PLACE, widget.wanted()));
            }
        }
        return widgets.stream()
                .map(widget -> widget.wanted()
                        .withSpec(requireNonNull(placed.get(widget.wanted().id()))))
                .toList();
    }

    /** A widget that flows always fits. */
    private boolean take(MergedWidget widget, WidgetSpec spec) {
        UUID id = widget.wanted().id();
        boolean fits = areaOf(spec)
                .map(area -> area.isInside(columns, Grid.MAX_ROWS)
                        && placed.entrySet().stream()
                                .filter(other -> !other.getKey().equals(id))
                                .flatMap(other -> areaOf(other.getValue()).stream())
                                .noneMatch(area::overlaps))
                .orElse(true);
        if (fits) {
            placed.put(id, spec);
        }
        return fits;
    }

    /** With the corner and size that it has in the copy. */
    private static WidgetSpec unmoved(MergedWidget widget) {
        Widget ours = requireNonNull(widget.versions().ours());
        return widget.wanted().spec().toBuilder()
                .corner(ours.corner())
                .size(ours.width(), ours.height())
                .build();
    }

    static Optional<Area> areaOf(WidgetSpec spec) {
        return Optional.ofNullable(spec.corner())
                .map(corner -> new Area(corner.x(), corner.y(), spec.width(), spec.height()));
    }
}
