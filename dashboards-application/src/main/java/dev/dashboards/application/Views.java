package dev.dashboards.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shows one of a dashboard's own tabs, or one of the views of its definition. */
final class Views {
    private Views() {}

    /** The dashboard with the widgets of one tab or view alone; null is the first tab. Empty for an unknown name. */
    static Optional<Dashboard> only(Declarations declarations, Dashboard dashboard, @Nullable String name) {
        return name == null || dashboard.content().hasTab(name)
                ? Optional.of(onlyTab(dashboard, name))
                : show(declarations, dashboard, name).map(shown -> onlyTab(shown, null));
    }

    static Dashboard onlyTab(Dashboard dashboard, @Nullable String name) {
        Content content = dashboard.content();
        return content.tabs().isEmpty()
                ? dashboard
                : dashboard.showing(content.withTabs(content.tabs(), content.widgetsOn(name)));
    }

    /** The dashboard's own tabs, with their titles in a locale. */
    static List<Lineage.Tab> tabsOf(Declarations declarations, Dashboard dashboard, Locale locale) {
        return dashboard.content().tabs().stream()
                .map(tab -> new Lineage.Tab(
                        tab.name(),
                        declarations.messages().find(tab.title(), locale).orElse(tab.title())))
                .toList();
    }

    /** Refuses a new tab that would hide a view. One that a later definition gives a namesake stays, and wins. */
    static void checkNewTabs(Declarations declarations, Dashboard before, Content after) {
        declarations
                .definitionOf(before.origin())
                .ifPresent(definition -> definition.views().stream()
                        .filter(view -> !view.equals(definition.entryView()))
                        .filter(view ->
                                after.hasTab(view.name()) && !before.content().hasTab(view.name()))
                        .findFirst()
                        .ifPresent(view -> {
                            throw DashboardsException.ruleViolated("The tab '" + view.name()
                                    + "' has the name of a view of the dashboard's definition.");
                        }));
    }

    static InvalidInputException unknown() {
        return new InvalidInputException("viewName", "is not a view of this dashboard");
    }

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
        return dashboard.showing(new Content(
                own.name(), view.layout(), null, own.timeZone(), widgets, null, own.defaultPeriodExpression()));
    }
}
