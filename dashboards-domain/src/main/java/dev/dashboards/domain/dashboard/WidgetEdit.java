package dev.dashboards.domain.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.grid.Corner;
import org.jspecify.annotations.Nullable;

/**
 * New values for what can change about a widget without making it another one.
 *
 * @param position null keeps it
 * @param x null keeps a pinned widget's column; with a null {@code y} too, a flowing widget keeps flowing
 * @param requiredPermission null keeps the one that the widget has, and blank text removes it
 * @param tab the tab to move it to; null keeps it where it is, and blank text is the first
 */
public record WidgetEdit(
        @Nullable Integer position,
        @Nullable Integer x,
        @Nullable Integer y,
        int width,
        int height,
        String titleKey,
        String configJson,
        @Nullable String requiredPermission,
        @Beta @Nullable String tab) {
    /** An edit that keeps the widget on its tab. */
    public WidgetEdit(
            @Nullable Integer position,
            @Nullable Integer x,
            @Nullable Integer y,
            int width,
            int height,
            String titleKey,
            String configJson,
            @Nullable String requiredPermission) {
        this(position, x, y, width, height, titleKey, configJson, requiredPermission, null);
    }

    /** An edit that keeps the widget's required permission. */
    public WidgetEdit(
            @Nullable Integer position,
            @Nullable Integer x,
            @Nullable Integer y,
            int width,
            int height,
            String titleKey,
            String configJson) {
        this(position, x, y, width, height, titleKey, configJson, null);
    }

    /**
     * Checks the members as {@link WidgetSpec} does.
     *
     * @throws InvalidInputException with every member that is wrong
     */
    public WidgetEdit {
        var faults = new Faults();
        WidgetSpec.checkEditable(faults, requireNonNullElse(position, 0), width, height, titleKey, configJson);
        faults.allowText("requiredPermission", requiredPermission, WidgetSpec.MAX_PERMISSION_LENGTH);
        faults.allowText("tab", tab, DashboardTab.MAX_NAME_LENGTH);
        faults.throwIfAny();
    }

    WidgetSpec applyTo(WidgetSpec spec) {
        Corner old = spec.corner();
        Corner corner = old == null
                ? Corner.of(x, y)
                : new Corner(requireNonNullElse(x, old.x()), requireNonNullElse(y, old.y()));
        return spec.toBuilder()
                .position(requireNonNullElse(position, spec.position()))
                .corner(corner)
                .size(width, height)
                .titleKey(titleKey)
                .configJson(configJson)
                .requiredPermission(requiredPermission == null ? spec.requiredPermission() : requiredPermission)
                .tab(tab == null ? spec.tab() : tab)
                .build();
    }
}
