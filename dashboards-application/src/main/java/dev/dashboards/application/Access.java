package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.DashboardStore;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The rules for which dashboards one caller may reach. For a grid, its page's rule takes the place of the permissions
 * to read and manage, on every API.
 */
record Access(DashboardStore store, Declarations declarations, Caller caller) {

    Access {
        refuseMetricsOnly(caller);
    }

    /** The metrics token has a subject like any other, and would otherwise get what every signed-in user gets. */
    static void refuseMetricsOnly(Caller caller) {
        if (caller.isMetricsOnly()) {
            throw DashboardsException.forbidden("A caller whose only permission is " + Permissions.METRICS_READ
                    + " can read nothing but the metrics.");
        }
    }

    /**
     * Loads a dashboard. Throws not found for another tenant's or one on a hidden page, and forbidden without the
     * permission.
     */
    Dashboard load(DashboardRef ref, String permission) {
        return find(ref, permission).orElseThrow(() -> Dashboard.notFound(ref.value()));
    }

    Optional<Dashboard> find(DashboardRef ref, String permission) {
        return check(store.find(caller.tenant(), ref), permission);
    }

    Optional<Dashboard> check(Optional<Dashboard> found, String permission) {
        Optional<Dashboard> visible =
                found.filter(dashboard -> dashboard.identity().page() == null || allows(dashboard, Permissions.READ));
        visible.filter(dashboard -> !allows(dashboard, permission)).ifPresent(dashboard -> {
            PageBinding page = dashboard.identity().page();
            boolean isDecidedByPage = page != null && (page.owner() != null || !permission.equals(Permissions.SHARE));
            throw isDecidedByPage
                    ? DashboardsException.forbidden("The grid's page does not allow this.")
                    : lacking(permission);
        });
        return visible;
    }

    boolean allows(Dashboard dashboard, String permission) {
        return allows(dashboard.identity(), permission);
    }

    boolean allows(Identity dashboard, String permission) {
        PageBinding page = dashboard.page();
        if (page == null) {
            return caller.has(permission, dashboard.uid());
        }
        return switch (permission) {
            case Permissions.READ ->
                accessTo(page) != PageAccess.NONE && (!caller.isEmbedded() || caller.has(permission, dashboard.uid()));
            case Permissions.MANAGE -> accessTo(page) == PageAccess.EDIT;
            default -> page.owner() == null && caller.has(permission, dashboard.uid());
        };
    }

    /** Whose config the caller may read: every widget's if they manage the dashboard, else those that they see. */
    Predicate<WidgetSpec> showsConfig(Dashboard dashboard, Visibility visibility) {
        return allows(dashboard, Permissions.MANAGE) ? widget -> true : visibility::sees;
    }

    /** The store's filter for the dashboards that the caller may list. */
    Audience audience() {
        require(caller.hasSomewhere(Permissions.READ), Permissions.READ);
        return new Audience(
                caller.tenant(),
                caller.has(Permissions.READ) ? null : caller.scopesOf(Permissions.READ),
                caller.subject(),
                visiblePages());
    }

    /** The paths at which there is a grid for the caller. */
    Set<String> visiblePages() {
        if (caller.isEmbedded()) {
            return Set.of();
        }
        return store.pagesOf(caller.tenant(), caller.subject()).stream()
                .filter(page -> accessTo(page) != PageAccess.NONE)
                .map(PageBinding::path)
                .collect(Collectors.toSet());
    }

    /** A public link would get round a caller's locked filters, and would outlive an embedding token. */
    boolean canUseShares() {
        return caller.lockedFilters().isEmpty() && !caller.isEmbedded();
    }

    void requireUseOfShares() {
        if (!canUseShares()) {
            throw DashboardsException.forbidden(
                    (caller.lockedFilters().isEmpty() ? "An embedding token" : "A caller with locked filters")
                            + " can neither read nor write shares.");
        }
    }

    /** The dashboards that exist, are on no page, and are named by the scope of the caller's permission to manage. */
    List<Dashboard> managedByScope() {
        return caller.scopesOf(Permissions.MANAGE).stream()
                .flatMap(uid -> store.find(caller.tenant(), DashboardRef.uid(uid)).stream())
                .filter(dashboard -> dashboard.identity().page() == null)
                .toList();
    }

    void requireEverywhere(String permission) {
        require(caller.has(permission), permission);
    }

    static void require(boolean holds, String permission) {
        if (!holds) {
            throw lacking(permission);
        }
    }

    PageAccess accessTo(PageBinding grid) {
        return declarations
                .pageAt(grid.path())
                .map(page -> page.accessOf(caller, grid))
                .map(granted -> granted == PageAccess.EDIT && caller.isEmbedded() ? PageAccess.VIEW : granted)
                .orElse(PageAccess.NONE);
    }

    private static DashboardsException lacking(String permission) {
        return DashboardsException.forbidden("This needs the permission " + permission + ".");
    }
}
