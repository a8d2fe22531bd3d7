package dev.dashboards.application.internal.resync;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.definition.Conflict;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges one widget, aspect by aspect. A config is one aspect: its members make sense only together. */
record WidgetMerge(WidgetVersions versions, Consumer<Conflict> onConflict) {
    /** Empty if the merged dashboard does not have the widget. */
    Optional<Widget> merged() {
        Widget base = versions.base();
        Widget theirs = versions.theirs();
        Widget ours = versions.ours();
        if (ours == null) {
            if (base != null
                    && differs(
                            base,
                            requireNonNull(theirs),
                            !Objects.equals(
                                    base.corner(), requireNonNull(theirs).corner()))) {
                onConflict.accept(new Conflict(Conflict.Aspect.REMOVED_BY_TENANT, theirs));
            }
            return Optional.ofNullable(base == null ? theirs : null);
        }
        if (base == null) {
            if (theirs != null && differs(ours, theirs, false)) {
                onConflict.accept(new Conflict(Conflict.Aspect.CONFIG, ours));
            }
            return Optional.of(ours);
        }
        if (theirs != null) {
            return Optional.of(ours.withSpec(merge(base.spec(), theirs.spec(), ours)));
        }
        if (!differs(base, ours, versions.isMoved())) {
            return Optional.empty();
        }
        onConflict.accept(new Conflict(Conflict.Aspect.REMOVED_BY_DEFINITION, ours));
        return Optional.of(ours);
    }

    private WidgetSpec merge(WidgetSpec base, WidgetSpec theirs, Widget widget) {
        WidgetSpec ours = widget.spec();
        var choice =
                new ThreeWayChoice<>(base, theirs, ours, aspect -> onConflict.accept(new Conflict(aspect, widget)));
        WidgetSpec config = choice.by(Conflict.Aspect.CONFIG, WidgetMerge::isConfiguredAlike);
        // Another kind's metric and query would not suit the one that stays.
        boolean isOtherKind = !config.kind().equals(theirs.kind());
        Function<Function<WidgetSpec, @Nullable Object>, WidgetSpec> binding =
                name -> isOtherKind ? ours : choice.of(Conflict.Aspect.CONFIG, name);
        WidgetSpec size = choice.of(Conflict.Aspect.SIZE, WidgetVersions::sizeOf);
        boolean takesTheirCorner = !versions.isMoved() && !Objects.equals(base.corner(), theirs.corner());
        return WidgetSpec.builder(
                        config.kind(),
                        choice.of(Conflict.Aspect.TITLE, WidgetSpec::titleKey).titleKey())
                .configJson(config.configJson())
                .metric(binding.apply(WidgetSpec::metricName).metricName())
                .query(binding.apply(WidgetSpec::queryName).queryName())
                .requiredPermission(choice.of(Conflict.Aspect.PERMISSION, WidgetSpec::requiredPermission)
                        .requiredPermission())
                .size(size.width(), size.height())
                .corner((takesTheirCorner ? theirs : choice.of(Conflict.Aspect.PLACE, WidgetSpec::corner)).corner())
                .position((versions.isMoved() || base.position() == theirs.position() ? ours : theirs).position())
                .tab(ours.tab())
                .build();
    }

    private static boolean differs(Widget first, Widget second, boolean isMoved) {
        WidgetSpec a = first.spec();
        WidgetSpec b = second.spec();
        return isMoved
                || !isConfiguredAlike(a, b)
                || !a.equals(b.toBuilder()
                        .position(a.position())
                        .corner(a.corner())
                        .configJson(a.configJson())
                        .tab(a.tab())
                        .build());
    }

    private static boolean isConfiguredAlike(WidgetSpec a, WidgetSpec b) {
        return a.kind().equals(b.kind()) && Json.isSame(a.configJson(), b.configJson());
    }
}
