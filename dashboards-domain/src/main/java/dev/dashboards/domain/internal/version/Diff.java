package dev.dashboards.domain.internal.version;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.version.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The changes from one content to another. Widgets are matched by id, never by their place in a list. */
public record Diff(List<Change> changes) {

    private static final int CHANGES_NAMED = 2;

    public Diff {
        changes = List.copyOf(changes);
    }

    public static Diff between(Content before, Content after) {
        return between(Side.of(before), Side.of(after));
    }

    public static Diff between(Side before, Side after) {
        List<Change> changes = new ArrayList<>();
        var dashboard = new Comparison<>(before.content(), after.content(), null, changes);
        dashboard.by(Change.Kind.RENAMED, Content::name);
        dashboard.by(Change.Kind.LAYOUT, Diff::layoutOf);
        dashboard.by(Change.Kind.DEFAULT_PERIOD, c -> Objects.toString(c.defaultPeriodExpression(), null));
        dashboard.by(
                Change.Kind.TIME_ZONE,
                c -> c.timeZone() == null ? null : c.timeZone().getId());
        dashboard.by(Change.Kind.TABS, content -> content.tabs().isEmpty() ? null : tabsOf(content));
        if (tabsOf(before.content()).equals(tabsOf(after.content()))) {
            // Titles are what readers know, so names are shown only if nothing else differs.
            dashboard.by(
                    Change.Kind.TABS,
                    content -> content.tabs().stream().map(DashboardTab::name).collect(joining("\n")));
        }
        dashboard.bySettings(Change.Kind.SETTINGS, before.settings(), after.settings());

        Map<UUID, PlacedWidget> unmatched = new LinkedHashMap<>();
        before.content()
                .placedWidgets()
                .forEach(placed -> unmatched.put(placed.widget().id(), placed));
        for (PlacedWidget placed : after.content().placedWidgets()) {
            Widget widget = placed.widget();
            PlacedWidget old = unmatched.remove(widget.id());
            if (old == null) {
                changes.add(new Change(Change.Kind.ADDED, widget, null, null));
            } else {
                Optional<DashboardTab> from = before.content().tabOf(old.widget());
                Optional<DashboardTab> to = after.content().tabOf(widget);
                boolean changedTab = !from.map(DashboardTab::name).equals(to.map(DashboardTab::name))
                        && !(isOnFirstTab(old.widget(), before.content()) && isOnFirstTab(widget, after.content()));
                if (changedTab) {
                    changes.add(new Change(
                            Change.Kind.MOVED,
                            widget,
                            placeOf(from, old.widget().spec()),
                            placeOf(to, widget.spec())));
                }
                boolean stayed =
                        changedTab || old.area().corner().equals(placed.area().corner());
                compare(
                        new Comparison<>(old.widget().spec(), widget.spec(), widget, changes),
                        stayed,
                        before.panelOf(old.widget()),
                        after.panelOf(widget));
            }
        }
        unmatched.values().forEach(placed -> changes.add(new Change(Change.Kind.REMOVED, placed.widget(), null, null)));
        return new Diff(changes);
    }

    /**
     * One line for a version's message; empty if there is no change.
     *
     * @param titles from a widget's title key to its title
     */
    public String describe(UnaryOperator<String> titles) {
        String named = changes.stream()
                .limit(CHANGES_NAMED)
                .map(change -> change.describe(titles))
                .collect(joining("; "));
        return changes.size() > CHANGES_NAMED ? named + "; and " + (changes.size() - CHANGES_NAMED) + " more" : named;
    }

    /** A widget has moved if it asks for another place and has one: not if it was pinned where it had flowed to. */
    private static void compare(Comparison<WidgetSpec> specs, boolean stayed, Side.Panel was, Side.Panel is) {
        boolean foreign = was.declaredPlace() != null && is.declaredPlace() != null;
        if (!stayed && (!foreign || !Objects.equals(was.declaredPlace(), is.declaredPlace()))) {
            specs.by(Change.Kind.MOVED, Diff::placeOf);
        }
        specs.by(Change.Kind.RESIZED, spec -> spec.width() + " × " + spec.height());
        specs.by(Change.Kind.RETITLED, WidgetSpec::titleKey);
        specs.bySettings(Change.Kind.RECONFIGURED, settingsOf(specs.before(), was), settingsOf(specs.after(), is));
    }

    private static String layoutOf(Content content) {
        int rows = content.layout().rows();
        return content.layout().columns() + " columns, " + (rows > 0 ? rows + " " : "") + "rows of "
                + content.layout().rowHeight() + " px";
    }

    private static String tabsOf(Content content) {
        return content.tabs().stream().map(DashboardTab::title).collect(joining("\n"));
    }

    private static boolean isOnFirstTab(Widget widget, Content content) {
        return content.tabOf(widget).equals(content.tabs().stream().findFirst());
    }

    private static String placeOf(Optional<DashboardTab> tab, WidgetSpec spec) {
        return tab.map(on -> on.title() + ": ").orElse("") + placeOf(spec);
    }

    private static String placeOf(WidgetSpec spec) {
        Corner corner = spec.corner();
        return corner == null ? "position " + spec.position() : "x " + corner.x() + ", y " + corner.y();
    }

    private static Map<String, String> settingsOf(WidgetSpec spec, Side.Panel panel) {
        Map<String, String> settings = new HashMap<>(panel.settings());
        settings.put("widgetType", spec.kind());

        Optional.ofNullable(spec.metricName()).ifPresent(name -> settings.put("metricName", name));
        Optional.ofNullable(spec.queryName()).ifPresent(name -> settings.put("queryName", name));
        Optional.ofNullable(spec.requiredPermission()).ifPresent(name -> settings.put("requiredPermission", name));
        return settings;
    }

    private record Comparison<T>(
            T before, T after, @Nullable Widget widget, List<Change> changes) {

        void by(Change.Kind kind, Function<T, @Nullable String> aspect) {
            note(kind, aspect.apply(before), aspect.apply(after));
        }

        void bySettings(Change.Kind kind, Map<String, String> was, Map<String, String> is) {
            note(kind, differing(was, is), differing(is, was));
        }

        private void note(Change.Kind kind, @Nullable String was, @Nullable String is) {
            if (!Objects.equals(was, is)) {
                changes.add(new Change(kind, widget, was, is));
            }
        }

        private static @Nullable String differing(Map<String, String> settings, Map<String, String> others) {
            String lines = settings.entrySet().stream()
                    .filter(setting -> !setting.getValue().equals(others.get(setting.getKey())))
                    .map(setting -> setting.getKey() + ": " + setting.getValue())
                    .sorted()
                    .collect(joining("\n"));
            return lines.isEmpty() ? null : lines;
        }
    }
}
