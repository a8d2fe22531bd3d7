package dev.dashboards.application.internal.resync;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.definition.Conflict;
import dev.dashboards.domain.grid.Grid;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A three-way merge of a definition as it was taken in, as it is now, and a tenant's copy. The tenant wins every conflict.
 *
 * @param baseline the definition with the ids that its widgets have in the copy, for the next merge
 */
public record Merge(Content content, Content baseline, List<Conflict> conflicts) {
    /** A kind that is not allowed is not added, though a widget of it that is there already still follows. */
    public static Merge of(Content baseline, Content definition, Content copy, Predicate<String> allowsKind) {
        Set<Conflict> conflicts = new LinkedHashSet<>();
        List<WidgetVersions> all = WidgetVersions.match(baseline, definition, copy).stream()
                .filter(versions -> versions.ours() != null
                        || versions.base() != null
                        || allowsKind.test(
                                requireNonNull(versions.theirs()).spec().kind()))
                .toList();
        List<MergedWidget> kept = new ArrayList<>();
        for (WidgetVersions versions : all) {
            new WidgetMerge(versions, conflicts::add).merged().ifPresent(widget -> {
                if (kept.size() < Grid.MAX_TILES) {
                    kept.add(new MergedWidget(versions, widget));
                } else {
                    conflicts.add(new Conflict(Conflict.Aspect.NO_ROOM, widget));
                }
            });
        }
        var choice =
                new ThreeWayChoice<>(baseline, definition, copy, aspect -> conflicts.add(new Conflict(aspect, null)));
        int columns = choice.of(
                        Conflict.Aspect.LAYOUT, content -> content.layout().columns())
                .layout()
                .columns();
        if (!WidgetPlacer.hasRoom(kept, columns)) {
            columns = copy.layout().columns();
            conflicts.add(new Conflict(Conflict.Aspect.LAYOUT, null));
        }
        int rowHeight = choice.of(
                        Conflict.Aspect.LAYOUT, content -> content.layout().rowHeight())
                .layout()
                .rowHeight();
        List<Widget> widgets = place(kept, copy, columns, conflicts);
        PeriodExpression period = choice.of(Conflict.Aspect.DEFAULT_PERIOD, Content::defaultPeriodExpression)
                .defaultPeriodExpression();
        var merged = new Content(
                copy.name(),
                new Layout(columns, rowHeight, rowsFor(widgets, copy.layout())),
                null,
                choice.of(Conflict.Aspect.TIME_ZONE, Content::timeZone).timeZone(),
                widgets,
                null,
                period,
                copy.tabs());
        return new Merge(merged, baselineOf(definition, all), distinct(conflicts, merged));
    }

    /** The definition orders the first tab alone. Whatever is on another, the tenant put there. */
    private static List<Widget> place(List<MergedWidget> kept, Content copy, int columns, Set<Conflict> conflicts) {
        Map<Optional<DashboardTab>, List<MergedWidget>> byTab = kept.stream()
                .collect(Collectors.groupingBy(
                        widget -> copy.tabOf(widget.wanted()), LinkedHashMap::new, Collectors.toList()));
        byTab.computeIfPresent(copy.tabs().stream().findFirst(), (first, widgets) -> WidgetOrder.of(widgets));
        return byTab.values().stream()
                .flatMap(widgets -> new WidgetPlacer(columns, conflicts::add).place(widgets).stream())
                .toList();
    }

    /** A page's grid gets the rows that it needs. */
    private static int rowsFor(List<Widget> widgets, Layout layout) {
        return layout.rows() == 0
                ? 0
                : widgets.stream()
                        .flatMap(widget -> WidgetPlacer.areaOf(widget.spec()).stream())
                        .mapToInt(area -> (int) area.bottom())
                        .reduce(layout.rows(), Math::max);
    }

    private static Content baselineOf(Content definition, List<WidgetVersions> all) {
        List<Widget> widgets = new ArrayList<>();
        for (WidgetVersions versions : all) {
            Widget theirs = versions.theirs();
            if (theirs != null) {
                widgets.add(new Widget(
                        requireNonNullElse(versions.ours(), requireNonNullElse(versions.base(), theirs))
                                .id(),
                        theirs.slug(),
                        theirs.spec()));
            }
        }
        return new Content(
                definition.name(),
                definition.layout(),
                null,
                definition.timeZone(),
                widgets,
                null,
                definition.defaultPeriodExpression());
    }

    private static List<Conflict> distinct(Set<Conflict> conflicts, Content merged) {
        return conflicts.stream()
                .map(conflict -> conflict.widget() == null
                        ? conflict
                        : new Conflict(
                                conflict.aspect(),
                                merged.widget(conflict.widget().id()).orElse(conflict.widget())))
                .distinct()
                .toList();
    }
}
