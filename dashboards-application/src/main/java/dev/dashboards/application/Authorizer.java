package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.DataGrant;
import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.grid.WidgetRules;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.RegistrationStore;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a caller may do: which dashboards they can open ({@link Access}), which data they see ({@link Visibility})
 * and which widgets they may save ({@link WidgetRules}).
 */
final class Authorizer {

    private final DashboardStore dashboards;
    private final RegistrationStore registrations;
    private final Declarations declarations;

    Authorizer(DashboardStore dashboards, RegistrationStore registrations, Declarations declarations) {
        this.dashboards = dashboards;
        this.registrations = registrations;
        this.declarations = declarations;
    }

    Access access(Caller caller) {
        return new Access(dashboards, declarations, caller);
    }

    Visibility visibility(Caller caller, @Nullable String dashboardUid) {
        return new Visibility(declarations, appWidgets(caller.tenant()), caller, dashboardUid);
    }

    /**
     * For a stored dashboard. The owner of a personal page designed all that is on it, so their grant is checked here.
     * On any other dashboard, {@link #widgetRules} checked the grant of whoever saved each widget.
     */
    Visibility visibilityOn(Caller caller, Dashboard dashboard) {
        Visibility visibility = visibility(caller, dashboard.uid());
        return isPersonal(dashboard) ? visibility.limitedTo(grantOn(caller, dashboard)) : visibility;
    }

    /** For the unsaved widgets of a caller who may edit the dashboard. */
    Visibility visibilityForPreview(Caller caller, Dashboard dashboard) {
        DataGrant grant = grantOn(caller, dashboard);
        return visibility(caller, dashboard.uid())
                .limitedTo(isPersonal(dashboard) ? grant : grant.including(dashboard.content()));
    }

    /** For unsaved widgets that could be meant for any dashboard that the caller manages. */
    Visibility visibilityForPreview(Caller caller) {
        if (caller.has(Permissions.MANAGE)) {
            return visibility(caller, null);
        }
        List<Dashboard> managed = access(caller).managedByScope();
        Access.require(!managed.isEmpty(), Permissions.MANAGE);
        Supplier<Stream<WidgetSpec>> granted = () -> managed.stream()
                .flatMap(dashboard -> Stream.concat(
                        declaredFor(dashboard),
                        dashboard.content().widgets().stream().map(Widget::spec)));
        return visibility(caller, null).limitedTo(DataGrant.of(caller, declarations, granted));
    }

    /** A public link's viewer has the dashboard's tenant and the share's locked filters, and nothing else. */
    Visibility visibilityThrough(Share share) {
        Caller.Builder viewer =
                Caller.builder("public", share.dashboard().tenant()).external(true);
        share.settings().lockedFilters().forEach(viewer::lockedFilter);
        return visibility(viewer.build(), null).anonymous();
    }

    AppWidgets appWidgets(String tenant) {
        return new AppWidgets(declarations.apps(), declarations.homeFeatures(), () -> registrations.list(tenant));
    }

    /** Reads the store, so it must be called before a write begins: the write may hold the pool's last connection. */
    WidgetRules widgetRules(Caller caller, Dashboard dashboard) {
        return new WidgetRules(
                declarations.kindsAllowedOn(dashboard),
                appWidgets(caller.tenant()).minimums(),
                isPersonal(dashboard) ? DataGrant.UNLIMITED : grantOn(caller, dashboard));
    }

    /** For a dashboard that does not exist yet. */
    WidgetRules widgetRules(Caller caller, Optional<PageDefinition> page) {
        return new WidgetRules(
                Declarations.kindsAllowedOn(page),
                appWidgets(caller.tenant()).minimums(),
                page.filter(PageDefinition::isPersonal).isPresent()
                        ? DataGrant.UNLIMITED
                        : DataGrant.of(caller, declarations, () -> declarations.widgetsFor(page, Optional.empty())));
    }

    private DataGrant grantOn(Caller caller, Dashboard dashboard) {
        return DataGrant.of(caller, declarations, () -> declaredFor(dashboard));
    }

    private Stream<WidgetSpec> declaredFor(Dashboard dashboard) {
        return declarations.widgetsFor(declarations.pageOf(dashboard), declarations.definitionOf(dashboard.origin()));
    }

    private static boolean isPersonal(Dashboard dashboard) {
        PageBinding page = dashboard.identity().page();
        return page != null && page.owner() != null;
    }
}
