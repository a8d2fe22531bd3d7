package dev.dashboards.application.internal.catalog;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.render.UnknownMember;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.SessionSettings;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.View;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.formula.Formula;
import dev.dashboards.domain.formula.FormulaException;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.registration.App;
import dev.dashboards.domain.registration.HomeFeature;
import dev.dashboards.domain.render.WidgetRenderer;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Collects declarations in any order, and checks how they refer to each other. */
public final class DeclarationsDraft {

    private final Map<String, SessionSettings> sessionSettings = new HashMap<>();
    private final Map<String, Query> queries = new LinkedHashMap<>();
    private final Map<String, Metric> metrics = new LinkedHashMap<>();
    private final Map<String, DashboardDefinition> definitions = new LinkedHashMap<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Map<String, PageDefinition> pages = new LinkedHashMap<>();
    private final Map<String, App> apps = new HashMap<>();
    private final Map<String, HomeFeature> homeFeatures = new LinkedHashMap<>();
    private final Map<Locale, Map<String, String>> messages = new HashMap<>();

    public void add(String source, SessionSettings settings) {
        if (!settings.isEmpty()) {
            sessionSettings.put(source, settings);
        }
    }

    public void add(Query query) {
        putOnce(queries, "queries", query.name(), query);
    }

    public void add(Metric metric) {
        putOnce(metrics, "metrics", metric.name(), metric);
    }

    public void add(DashboardDefinition definition) {
        putOnce(definitions, "dashboards", definition.name(), definition);
    }

    public void add(WidgetRenderer<?> renderer) {
        Kind kind = Kind.of(renderer);
        Kind earlier = kinds.putIfAbsent(kind.name(), kind);
        if (earlier != null && kind.name().equals("Control") && earlier.isControl() != kind.isControl()) {
            // A plugin that had this name before the built-in kind did keeps it.
            kinds.put(kind.name(), kind.isControl() ? earlier : kind);
        } else if (earlier != null) {
            throw new InvalidInputException(
                    "renderers." + kind.name(),
                    "has two renderers: " + earlier.renderer().getClass().getName() + " and "
                            + renderer.getClass().getName());
        }
    }

    public void add(PageDefinition page) {
        putOnce(pages, "pages", page.pattern(), page);
    }

    public void add(App app) {
        putOnce(apps, "apps", app.name(), app);
    }

    public void add(HomeFeature feature) {
        putOnce(homeFeatures, "homeFeatures", feature.id(), feature);
    }

    public void add(Locale locale, Map<String, String> texts) {
        messages.computeIfAbsent(locale, first -> new HashMap<>()).putAll(texts);
    }

    public static <T> void putOnce(Map<String, T> declared, String section, String name, T value) {
        if (declared.putIfAbsent(name, value) != null) {
            throw new InvalidInputException(section + "." + name, "is declared twice");
        }
    }

    public Collection<Query> queries() {
        return queries.values();
    }

    public void check(Set<String> sources, Faults faults) {
        queries.forEach((name, query) -> faults.require(
                sources.contains(query.source()),
                "queries." + name + ".source",
                "'" + query.source() + "' is not a declared source"));
        queries.forEach((name, query) -> faults.require(
                query.copy().isEmpty() || !sessionSettings.containsKey(query.source()),
                "queries." + name + ".copy",
                "cannot be made of the source '" + query.source()
                        + "', whose sessionSettings give each caller other rows"));
        pages.forEach((pattern, page) -> page.defaultDefinition()
                .ifPresent(name -> faults.require(
                        definitions.containsKey(name),
                        "pages." + pattern + ".default",
                        "'" + name + "' is not a declared dashboard")));
        homeFeatures
                .keySet()
                .forEach(id ->
                        faults.require(!kinds.containsKey(id), "homeFeatures." + id, "is a kind of widget already"));
        var ofMetrics = new Faults();
        metrics.forEach((name, metric) -> checkMetric("metrics." + name + ".", metric, ofMetrics));
        ofMetrics.toList().forEach(fault -> faults.add(fault.member(), fault.message()));
        // A formula can only be resolved once the metrics in it are sound.
        if (ofMetrics.toList().isEmpty()) {
            metrics.values().forEach(metric -> checkReferences(metric, faults));
        }
        forEachWidget((path, widget) -> checkWidget(path, widget, faults));
    }

    private void forEachWidget(BiConsumer<String, WidgetSpec> action) {
        for (DashboardDefinition definition : definitions.values()) {
            for (View view : definition.views()) {
                for (int i = 0; i < view.widgets().size(); i++) {
                    action.accept(
                            pathOf(definition, view, i) + ".",
                            view.widgets().get(i).spec());
                }
            }
        }
    }

    /** The members of declared widgets' configs that nothing reads, as far as they pass a test. */
    public List<Fault> unknownMembers(Predicate<UnknownMember> isWanted) {
        List<Fault> found = new ArrayList<>();
        forEachWidget((path, widget) -> ConfigSpelling.unknownMembers(widget, kinds).stream()
                .filter(isWanted)
                .forEach(unknown -> found.add(new Fault(path + "config." + unknown.member(), unknown.advice()))));
        return found;
    }

    /** Where a widget stands in a configuration. */
    public static String pathOf(DashboardDefinition definition, View view, int index) {
        return "dashboards." + definition.name() + (definition.views().size() > 1 ? ".views." + view.name() : "")
                + ".widgets[" + index + "]";
    }

    public Declarations freeze(Locale defaultLocale) {
        Map<String, String> titles = new HashMap<>();
        definitions.values().forEach(definition -> titles.putAll(definition.titles()));
        Map<String, PageDefinition> allPages = new LinkedHashMap<>(Map.of(
                PageDefinition.MY_PAGE,
                PageDefinition.builder(PageDefinition.MY_PAGE).build()));
        allPages.putAll(pages);
        return new Declarations(
                Map.copyOf(sessionSettings),
                new TreeMap<>(queries),
                new TreeMap<>(metrics),
                Map.copyOf(definitions),
                new LinkedHashMap<>(kinds),
                List.copyOf(allPages.values()),
                Map.copyOf(apps),
                new LinkedHashMap<>(homeFeatures),
                new Messages(messages, defaultLocale, titles, kinds.values()));
    }

    /** Its kind is not checked: one may come from a plugin that only some servers load, or from an app. */
    private void checkWidget(String path, WidgetSpec widget, Faults faults) {
        faults.attempt(path, () -> Json.checkConfig(widget.configJson()));
        var bindings = Bindings.of(widget);
        bindings.metricName()
                .ifPresent(name -> faults.require(
                        metrics.containsKey(name), path + "metric", "'" + name + "' is not a declared metric"));
        bindings.queryNames()
                .forEach(name -> faults.require(
                        queries.containsKey(name), path + "query", "'" + name + "' is not a declared query"));
    }

    private void checkMetric(String path, Metric metric, Faults faults) {
        Query query = queries.get(metric.query());
        if (query == null) {
            faults.add(path + "query", "'" + metric.query() + "' is not a declared query");
            return;
        }
        metric.field()
                .ifPresent(name -> query.column(name)
                        .ifPresentOrElse(
                                column -> faults.require(
                                        metric.function().orElseThrow().accepts(column.type()),
                                        path + "field",
                                        "'" + name + "' "
                                                + Declarations.whyNotAccepted(
                                                        metric.function().orElseThrow(), column.type())),
                                () -> faults.add(path + "field", "'" + name + "' is not a column of " + query.name())));
        try {
            metric.formula().stream()
                    .map(Formula::parse)
                    .flatMap(Formula::references)
                    .forEach(reference -> {
                        if (new MetricResolver(metrics, query, ZoneOffset.UTC)
                                .find(reference.name())
                                .isEmpty()) {
                            throw new FormulaException(
                                    "'" + reference.name() + "' is not a metric of " + query.name(), reference.index());
                        }
                    });
        } catch (FormulaException e) {
            faults.add(path + "formula", String.valueOf(e.getMessage()));
        }
        for (Filter filter : metric.filters()) {
            faults.attempt(path + "filters.", () -> Conditions.declared(filter, query, ZoneOffset.UTC));
        }
    }

    private void checkReferences(Metric metric, Faults faults) {
        try {
            new MetricResolver(metrics, requireNonNull(queries.get(metric.query())), ZoneOffset.UTC).resolve(metric);
        } catch (FormulaException e) {
            faults.add("metrics." + metric.name() + ".formula", String.valueOf(e.getMessage()));
        }
    }
}
