package dev.dashboards.application.internal.grid;

import dev.dashboards.application.grid.GridWidget;
import dev.dashboards.domain.dashboard.PlacedWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Matches the widgets in a request with those that the grid has. */
final class WidgetMatcher {

    private WidgetMatcher() {}

    /** Matches by id first. Each other widget takes the first unmatched one of its kind. */
    static List<Optional<PlacedWidget>> of(List<GridWidget> sent, List<PlacedWidget> present) {
        List<PlacedWidget> unmatched = new ArrayList<>(present);
        List<Optional<PlacedWidget>> matches = new ArrayList<>();
        sent.forEach(widget -> matches.add(
                take(unmatched, widget, placed -> placed.widget().id().equals(widget.id()))));
        for (int i = 0; i < sent.size(); i++) {
            if (matches.get(i).isEmpty()) {
                matches.set(i, take(unmatched, sent.get(i), placed -> true));
            }
        }
        return matches;
    }

    private static Optional<PlacedWidget> take(
            List<PlacedWidget> unmatched, GridWidget widget, Predicate<PlacedWidget> fits) {
        Optional<PlacedWidget> found = unmatched.stream()
                .filter(placed -> placed.widget().spec().kind().equals(widget.kind()))
                .filter(fits)
                .findFirst();
        found.ifPresent(unmatched::remove);
        return found;
    }
}
