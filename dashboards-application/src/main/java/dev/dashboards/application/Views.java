package dev.dashboards.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.page.PageDefinition;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The views of a dashboard's definition other than the one that it copied. */
final class Views {
    private Views() {}

    /** The dashboard with a view's content in place of its own, or itself for the entry view; empty if there is no such view. */
    static Optional<Dashboard> show(Core core, Dashboard dashboard, String viewName) {
        return core.declarations()
                .definitionOf(dashboard.origin())
                .flatMap(definition -> definition.views().stream()
                        .filter(view -> view.name().equals(viewName))
                        .findFirst()
                        .map(view -> view.equals(definition.entryView())
                                ? dashboard
                                : withContent(core, dashboard, viewName, definition.contentOf(view))));
    }

    /** A widget's id follows from its names, so that it is the same in every request and on every server. */
    private static Dashboard withContent(Core core, Dashboard dashboard, String viewName, Content view) {
        Optional<PageDefinition> page = core.pageOf(dashboard);
        List<Widget> widgets = view.widgets().stream()
                .filter(widget ->
                        page.map(known -> known.allows(widget.spec().kind())).orElse(true))
                .map(widget -> new Widget(
                        UUID.nameUUIDFromBytes(
                                (dashboard.id() + "\n" + viewName + "\n" + widget.slug()).getBytes(UTF_8)),
                        widget.slug(),
                        widget.spec()))
                .toList();
        Content own = dashboard.content();
        return new Dashboard(
                dashboard.identity(),
                dashboard.origin(),
                dashboard.created(),
                dashboard.status(),
                new Content(own.name(), view.layout(), own.defaultPeriod(), own.timeZone(), widgets),
                dashboard.revision());
    }
}
