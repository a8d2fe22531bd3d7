package dev.dashboards.application;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.internal.store.DashboardStore;

/** Makes new dashboards for a caller's tenant. Each starts as a draft at version 1. */
public final class DashboardCreator {

    private final Core core;
    private final Caller caller;

    DashboardCreator(Core core, Caller caller) {
        this.core = core;
        this.caller = caller;
    }

    public Summary blank(String name, Layout layout) {
        return add(Origin.TENANT, Content.blank(name, layout));
    }

    /** Copies a definition's entry view. Each call makes another copy. */
    public Summary fromDefinition(String name) {
        DashboardDefinition definition = core.declarations().definitions().get(name);
        if (definition == null) {
            throw DashboardsException.notFound("Dashboard definition '" + name + "' is not registered.");
        }
        return add(definition.origin(), definition.contentOf(definition.entryView()));
    }

    private Summary add(Origin origin, Content content) {
        DashboardStore store = core.store().dashboards();
        var dashboard = Dashboard.draft(
                Identity.create(caller.tenant(), store.nextNumber(), null), origin, content, core.stamp(caller));
        if (!store.add(dashboard)) {
            throw new IllegalStateException("The random uid " + dashboard.uid() + " is taken.");
        }
        return dashboard.summary();
    }
}
