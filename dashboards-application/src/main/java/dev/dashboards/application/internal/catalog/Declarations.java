package dev.dashboards.application.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.SessionSettings;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.text.WireNames;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Everything that the host declared, by name. It never changes. */
public record Declarations(
        Map<String, SessionSettings> sessionSettings,
        Map<String, Query> queries,
        Map<String, Metric> metrics,
        Map<String, DashboardDefinition> definitions,
        Map<String, Kind> kinds,
        List<PageDefinition> pages,
        Map<String, App> apps,
        Map<String, HomeFeature> homeFeatures,
        Messages messages) {

    /** A page with exactly that path, or else the first whose pattern matches. */
    public Optional<PageDefinition> pageAt(String path) {
        return pages.stream().filter(page -> page.matches(path)).min(Comparator.comparing(page -> !page.isSingle()));
    }

    public Optional<DashboardDefinition> definitionOf(Origin origin) {
        return Optional.ofNullable(origin.definitionName()).map(definitions::get);
    }

    /**
     * The widgets of every view of a page's default and of one more definition, without the kinds that the page
     * forbids.
     */
    public Stream<WidgetSpec> widgetsFor(Optional<PageDefinition> page, Optional<DashboardDefinition> other) {
        return Stream.concat(
                        page.flatMap(PageDefinition::defaultDefinition).map(definitions::get).stream(), other.stream())
                .distinct()
                .flatMap(definition -> definition.views().stream())
                .flatMap(view -> view.widgets().stream())
                .map(WidgetDefinition::spec)
                .filter(widget -> page.map(known -> known.allows(widget.kind())).orElse(true));
    }

    public Optional<Query> query(String name) {
        return Optional.ofNullable(queries.get(name));
    }

    /** Those of the query's source. */
    public SessionSettings sessionSettingsOf(Query query) {
        return sessionSettings.getOrDefault(query.source(), SessionSettings.NONE);
    }

    public Optional<Metric> metric(String name) {
        return Optional.ofNullable(metrics.get(name));
    }

    public Query queryOf(Metric metric) {
        return requireNonNull(queries.get(metric.query()));
    }

    public MetricResolver resolverFor(Query query, ZoneId zone) {
        return new MetricResolver(metrics, query, zone);
    }

    /** The metric, and all that its formula uses. */
    public Set<Metric> metricsBehind(Metric metric) {
        if (metric.formula().isEmpty()) {
            return Set.of(metric);
        }
        MetricResolver resolver = resolverFor(queryOf(metric), ZoneOffset.UTC);
        resolver.resolve(metric);
        return resolver.used();
    }

    static String whyNotAccepted(AggregateFunction function, ColumnType type) {
        return "is a " + type.wireName() + " column, and " + WireNames.of(function)
                + (function.accepts(ColumnType.TEXT) ? " cannot compare those" : " needs a number");
    }

    /** The declared page that a grid is bound to; empty for a dashboard that is no grid. */
    public Optional<PageDefinition> pageOf(Dashboard dashboard) {
        return Optional.ofNullable(dashboard.identity().page()).flatMap(page -> pageAt(page.path()));
    }

    /** The widget kinds that the dashboard's page allows; all of them if it is on no page. */
    public Predicate<String> kindsAllowedOn(Dashboard dashboard) {
        return kindsAllowedOn(pageOf(dashboard));
    }

    public static Predicate<String> kindsAllowedOn(Optional<PageDefinition> page) {
        return kind -> page.map(known -> known.allows(kind)).orElse(true);
    }
}
