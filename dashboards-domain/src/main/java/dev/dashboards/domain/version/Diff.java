package dev.dashboards.domain.version;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Corner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes from one content to another. Widgets are matched by id, never by their place in a list. */
public record Diff(List<Change> changes) {

    private static final int CHANGES_NAMED = 2;

    public Diff {
        changes = List.copyOf(changes);
    }

    public static Diff between(Content before, Content after) {
        List<Change> changes = new ArrayList<>();
        var dashboard = new Comparison<>(before, after, null, changes);
        dashboard.by(Change.Kind.RENAMED, Content::name);
        dashboard.by(Change.Kind.LAYOUT, Diff::layoutOf);
        dashboard.by(
                Change.Kind.DEFAULT_PERIOD,
                c -> c.defaultPeriod() == null ? null : c.defaultPeriod().token());
        dashboard.by(
                Change.Kind.TIME_ZONE,
                c -> c.timeZone() == null ? null : c.timeZone().getId());

        Map<UUID, Widget> unmatched = new LinkedHashMap<>();
        before.widgets().forEach(widget -> unmatched.put(widget.id(), widget));
        for (Widget widget : after.widgets()) {
            Widget old = unmatched.remove(widget.id());
            if (old == null) {
                changes.add(new Change(Change.Kind.ADDED, widget, null, null));
            } else {
                var specs = new Comparison<>(old.spec(), widget.spec(), widget, changes);
                specs.by(Change.Kind.MOVED, Diff::placeOf);
                specs.by(Change.Kind.RESIZED, spec -> spec.width() + " × " + spec.height());
                specs.by(Change.Kind.RETITLED, WidgetSpec::titleKey);
                specs.by(Change.Kind.RECONFIGURED, Diff::configurationOf);
            }
        }
        unmatched.values().forEach(widget -> changes.add(new Change(Change.Kind.REMOVED, widget, null, null)));
        return new Diff(changes);
    }

    /**
     * One line for a version's message.
     *
     * @param titles from a widget's title key to its title
     */
    public String describe(UnaryOperator<String> titles) {
        if (changes.isEmpty()) {
            return "Reordered the widgets";
        }
        String named = changes.stream()
                .limit(CHANGES_NAMED)
                .map(change -> change.describe(titles))
                .collect(joining("; "));
        return changes.size() > CHANGES_NAMED ? named + "; and " + (changes.size() - CHANGES_NAMED) + " more" : named;
    }

    private static String layoutOf(Content content) {
        return content.layout().columns() + " columns, rows of "
                + content.layout().rowHeight() + " px";
    }

    private static String placeOf(WidgetSpec spec) {
        Corner corner = spec.corner();
        return corner == null ? "position " + spec.position() : "x " + corner.x() + ", y " + corner.y();
    }

    private static String configurationOf(WidgetSpec spec) {
        return Stream.of(spec.kind(), spec.metricName(), spec.queryName(), spec.requiredPermission(), spec.configJson())
                .filter(Objects::nonNull)
                .collect(joining(" "));
    }

    private record Comparison<T>(
            T before, T after, @Nullable Widget widget, List<Change> changes) {

        void by(Change.Kind kind, Function<T, @Nullable String> aspect) {
            String was = aspect.apply(before);
            String is = aspect.apply(after);
            if (!Objects.equals(was, is)) {
                changes.add(new Change(kind, widget, was, is));
            }
        }
    }
}
