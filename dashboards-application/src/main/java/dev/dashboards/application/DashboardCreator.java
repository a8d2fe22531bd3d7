package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Layout;

/** Makes new dashboards for a caller's tenant. Each starts as a draft at version 1. */
public final class DashboardCreator {

    private final DashboardWriter writer;
    private final Declarations declarations;
    private final Caller caller;

    DashboardCreator(DashboardWriter writer, Declarations declarations, Caller caller) {
        this.writer = writer;
        this.declarations = declarations;
        this.caller = caller;
    }

    /**
     * Creates a dashboard without widgets. Names need not be unique.
     *
     * @throws DashboardsException if the name is blank or too long, the layout passes the grid's limits, or a quota is
     *     used up
     */
    public Summary blank(String name, Layout layout) {
        return add(Origin.TENANT, Content.blank(name, layout));
    }

    /**
     * Copies a definition's entry view. Each call makes another copy.
     *
     * @throws DashboardsException as not found if no definition has that name
     */
    public Summary fromDefinition(String name) {
        DashboardDefinition definition = declarations.definitions().get(name);
        if (definition == null) {
            throw DashboardsException.notFound("Dashboard definition '" + name + "' is not registered.");
        }
        return add(definition.origin(), definition.contentOf(definition.entryView()));
    }

    private Summary add(Origin origin, Content content) {

        var dashboard =
                Dashboard.draft(writer.newIdentity(caller.tenant(), null), origin, content, writer.stamp(caller));
        if (!writer.add(dashboard)) {
            throw new IllegalStateException("The random uid " + dashboard.uid() + " is taken.");
        }
        return dashboard.summary();
    }
}
