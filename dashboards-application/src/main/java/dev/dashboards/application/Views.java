package dev.dashboards.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Widget;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** The views of a dashboard's definition other than the one that it copied. */
final class Views {
    private Views() {}

    /**
     * The dashboard with a view's content in place of its own, or itself for the entry view; empty if there is no such
     * view.
     */
    static Optional<Dashboard> show(Declarations declarations, Dashboard dashboard, String viewName) {
        return declarations
                .definitionOf(dashboard.origin())
                .flatMap(definition -> definition.views().stream()
                        .filter(view -> view.name().equals(viewName))
                        .findFirst()
                        .map(view -> view.equals(definition.entryView())
                                ? dashboard
                                : withContent(declarations, dashboard, viewName, definition.contentOf(view))));
    }

    /** A widget's id follows from its names, so that it is the same in every request and on every server. */
    private static Dashboard withContent(
            Declarations declarations, Dashboard dashboard, String viewName, Content view) {
        Predicate<String> allowsKind = declarations.kindsAllowedOn(dashboard);
        List<Widget> widgets = view.widgets().stream()
                .filter(widget -> allowsKind.test(widget.spec().kind()))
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
                new Content(
                        own.name(), view.layout(), null, own.timeZone(), widgets, null, own.defaultPeriodExpression()),
                dashboard.revision());
    }
}
