package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.fault.DashboardsException;

/**
 * The library. Each method checks the caller's permission at once and returns what that caller may then do; a refusal
 * is a {@link DashboardsException}. It is safe for many threads, owns none, and needs no closing.
 *
 * <pre>{@code
 * Dashboards dashboards = Dashboards.builder()
 *         .store(PostgresStore.migrate(dataSource))
 *         .source("shop", PostgresSource.of(dataSource))
 *         .renderers(BuiltInRenderers.all())
 *         .executor(executor)
 *         .query(orders)
 *         .build();
 * dashboards.view(caller, DashboardRef.uid("sales")).render(RenderRequest.defaults());
 * }</pre>
 */
public final class Dashboards {

    private final Core core;

    Dashboards(Core core) {
        this.core = core;
    }

    public static DashboardsBuilder builder() {
        return new DashboardsBuilder();
    }

    /** What the host declared. Needs {@link Permissions#CATALOG_READ}. */
    public Catalog catalog(Caller caller) {
        Core.require(caller.has(Permissions.CATALOG_READ), Permissions.CATALOG_READ);
        return new Catalog(core.sight(caller, null));
    }

    /** The tenant's dashboards that the caller may read. Needs {@link Permissions#READ} for at least one. */
    public DashboardFinder find(Caller caller) {
        Core.require(caller.hasSomewhere(Permissions.READ), Permissions.READ);
        return new DashboardFinder(core, caller);
    }

    /** One dashboard as it is now, to read or render. Needs {@link Permissions#READ} for it. */
    public DashboardView view(Caller caller, DashboardRef ref) {
        return new DashboardView(core, caller, core.reach(caller, ref, Permissions.READ));
    }

    /** One dashboard, to change. Needs {@link Permissions#MANAGE} for it. */
    public DashboardEditor edit(Caller caller, DashboardRef ref) {
        return new DashboardEditor(core, caller, core.reach(caller, ref, Permissions.MANAGE), version -> true);
    }

    /** The ways to a new dashboard. Needs {@link Permissions#MANAGE} throughout the tenant. */
    public DashboardCreator create(Caller caller) {
        Core.require(caller.has(Permissions.MANAGE), Permissions.MANAGE);
        return new DashboardCreator(core, caller);
    }

    /** Renders unsaved widgets. Needs {@link Permissions#MANAGE} for at least one dashboard. */
    public WidgetPreview preview(Caller caller) {
        Core.require(caller.hasSomewhere(Permissions.MANAGE), Permissions.MANAGE);
        return new WidgetPreview(core, caller);
    }

    /** Whether the store answers now. */
    public boolean isStoreReachable() {
        return core.store().isReachable();
    }
}
