package dev.dashboards.application;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.DriftStatus;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a dashboard stands to the definition that it came from.
 *
 * @param registeredVersion null unless the definition is registered
 * @param views the definition's, in its order; empty unless it declares views
 * @param entryViewName the view that the dashboard is a copy of; null without views
 */
public record Lineage(
        DriftStatus driftStatus,
        @Nullable String registeredVersion,
        List<Tab> views,
        @Nullable String entryViewName) {
    /** A view. Its title is the host's message {@code View:{definition}.{view}}, or else its name. */
    public record Tab(String name, String title) {}

    static Lineage of(Origin origin, Declarations declarations, Locale locale) {
        DashboardDefinition definition = declarations.definitionOf(origin).orElse(null);
        if (definition == null) {
            return new Lineage(
                    origin.definitionName() == null ? DriftStatus.NOT_APPLICABLE : DriftStatus.SOURCE_UNREGISTERED,
                    null,
                    List.of(),
                    null);
        }
        String registered = requireNonNull(definition.origin().definitionVersion());
        List<Tab> tabs = definition.views().stream()
                .filter(view -> definition.declaresViews())
                .map(view -> new Tab(
                        view.name(),
                        declarations
                                .messages()
                                .find("View:" + definition.name() + "." + view.name(), locale)
                                .orElse(view.name())))
                .toList();
        return new Lineage(
                DriftStatus.between(requireNonNullElse(origin.definitionVersion(), ""), registered),
                registered,
                tabs,
                tabs.isEmpty() ? null : definition.entryView().name());
    }
}
