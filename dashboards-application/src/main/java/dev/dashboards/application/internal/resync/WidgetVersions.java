package dev.dashboards.application.internal.resync;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One widget as the baseline, the definition and the copy have it. At least one of them has.
 *
 * @param isMoved whether the tenant gave it another place
 */
record WidgetVersions(
        @Nullable Widget base,
        @Nullable Widget theirs,
        @Nullable Widget ours,
        boolean isMoved) {
    /** The copy's widgets in their order, and then those that only the definition has, in its order. */
    static List<WidgetVersions> match(Content baseline, Content definition, Content copy) {
        Map<String, Widget> bases = bySlug(baseline);
        Map<String, Widget> theirs = bySlug(definition);
        // A saved document can lose a widget's slug, or give a copy of the widget the same.
        Map<UUID, String> slugs = new HashMap<>();
        bases.forEach((slug, base) -> copy.widget(base.id()).ifPresent(same -> slugs.put(same.id(), slug)));
        for (Widget widget : copy.widgets()) {
            if (widget.slug() != null && !slugs.containsValue(widget.slug())) {
                slugs.putIfAbsent(widget.id(), widget.slug());
            }
        }
        List<Widget> firstTab = copy.widgetsOn(null);
        List<String> ourOrder = firstTab.stream()
                .map(widget -> slugs.get(widget.id()))
                .filter(bases::containsKey)
                .toList();
        List<String> baseOrder =
                bases.keySet().stream().filter(ourOrder::contains).toList();
        Map<UUID, Area> baseAreas = baseline.placedWidgets().stream()
                .collect(Collectors.toMap(placed -> placed.widget().id(), PlacedWidget::area));
        List<WidgetVersions> all = new ArrayList<>();
        for (Widget ours : copy.widgets()) {
            String slug = slugs.get(ours.id());
            Widget base = bases.get(slug);
            boolean isMoved = base != null
                    && (!firstTab.contains(ours)
                            || isMoved(
                                    base,
                                    requireNonNull(baseAreas.get(base.id())),
                                    ours,
                                    baseOrder.indexOf(slug) != ourOrder.indexOf(slug)));
            all.add(new WidgetVersions(base, theirs.remove(slug), ours, isMoved));
        }
        theirs.forEach((slug, widget) -> all.add(new WidgetVersions(bases.get(slug), widget, null, false)));
        return all;
    }

    /** Whether the definition alone says where it comes in the order. */
    boolean followsOrder() {
        return theirs != null && !isMoved && (base != null || ours == null);
    }

    /** Whether the tenant chose its place or size. */
    boolean isOursToPlace() {
        return ours != null && (base == null || isMoved || !sizeOf(base.spec()).equals(sizeOf(ours.spec())));
    }

    static Size sizeOf(WidgetSpec spec) {
        return new Size(spec.width(), spec.height());
    }

    /** The editor pins widgets where they flowed to, and numbers them anew. Neither moves one. */
    private static boolean isMoved(Widget base, Area was, Widget ours, boolean hasOtherRank) {
        Corner corner = ours.corner();
        if (corner != null) {
            return !corner.equals(was.corner());
        }
        return base.corner() != null
                || (hasOtherRank && base.spec().position() != ours.spec().position());
    }

    private static Map<String, Widget> bySlug(Content content) {
        Map<String, Widget> widgets = new LinkedHashMap<>();
        content.widgets().stream()
                .filter(widget -> widget.slug() != null)
                .forEach(widget -> widgets.putIfAbsent(requireNonNull(widget.slug()), widget));
        return widgets;
    }
}
