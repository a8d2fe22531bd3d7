package dev.dashboards.application.internal.grid;

import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides which of a grid's widgets each one in a request is. */
final class WidgetMatcher {

    private WidgetMatcher() {}

    /** Ids are honoured first. Each other widget takes over the first unclaimed one of its kind. */
    static List<Optional<PlacedWidget>> of(List<GridWidget> sent, List<PlacedWidget> present) {
        List<PlacedWidget> unclaimed = new ArrayList<>(present);
        List<Optional<PlacedWidget>> claims = new ArrayList<>();
        sent.forEach(widget -> claims.add(
                take(unclaimed, widget, placed -> placed.widget().id().equals(widget.id()))));
        for (int i = 0; i < sent.size(); i++) {
            if (claims.get(i).isEmpty()) {
                claims.set(i, take(unclaimed, sent.get(i), placed -> true));
            }
        }
        return claims;
    }

    private static Optional<PlacedWidget> take(
            List<PlacedWidget> unclaimed, GridWidget widget, Predicate<PlacedWidget> fits) {
        Optional<PlacedWidget> found = unclaimed.stream()
                .filter(placed -> placed.widget().spec().kind().equals(widget.kind()))
                .filter(fits)
                .findFirst();
        found.ifPresent(unclaimed::remove);
        return found;
    }
}
