package dev.dashboards.application.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.DeclarationsDraft;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.application.internal.pipeline.Ports;
import dev.dashboards.application.internal.pipeline.RenderPipeline;
import dev.dashboards.application.internal.query.AggregateReader;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.internal.registration.AppWidgets;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.PlacedWidget;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds what would fail at render time. Statements for metrics and widgets are planned and run, but match no row. */
public record SourceCheck(Declarations declarations, Ports ports, Duration timeout) {
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        Set<String> broken = new HashSet<>();
        for (Query query : declarations.queries().values()) {
            QuerySource source = ports.sources().get(query.source());
            if (source == null) {
                broken.add(query.name());
                continue;
            }
            for (Fault fault : source.check(query, timeout)) {
                broken.add(query.name());
                faults.add(new Fault("queries." + query.name() + "." + fault.member(), fault.message()));
            }
        }
        for (Metric metric : declarations.metrics().values()) {
            if (!broken.contains(metric.query())) {
                whyFails(metric).ifPresent(why -> faults.add(new Fault("metrics." + metric.name(), why)));
            }
        }
        declarations
                .definitions()
                .values()
                .forEach(definition -> definition.views().forEach(view -> {
                    List<Widget> widgets = definition.contentOf(view).widgets();
                    for (int i = 0; i < widgets.size(); i++) {
                        String member = DeclarationsDraft.pathOf(definition, view, i);
                        whyFails(widgets.get(i), broken).ifPresent(why -> faults.add(new Fault(member, why)));
                    }
                }));
        return faults;
    }

    private Optional<String> whyFails(Metric metric) {
        Query query = declarations.queryOf(metric);
        AggregateRequest request = AggregateRequest.builder(Slice.of(query.name()))
                .measure(declarations
                        .resolverFor(query, ZoneOffset.UTC)
                        .resolve(metric)
                        .expression())
                .build();
        var scope = new Scope(
                query,
                query.tenantColumn().map(column -> "0").orElse(null),
                List.of(),
                ZoneOffset.UTC,
                viewerOf(List.of(query), Stream.empty())
                        .visibility()
                        .sessionSettingsFor(query)
                        .orElseThrow());
        try {
            new AggregateReader(new NoRows(requireNonNull(ports.sources().get(query.source()))), scope, () -> timeout)
                    .read(request);
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(firstLineOf(e));
        }
    }

    /** A fault of its query is not the widget's, and apps register their kinds later. */
    private Optional<String> whyFails(Widget widget, Set<String> broken) {
        Visibility anyone = viewerOf(List.of(), Stream.empty()).visibility();
        List<Query> queries = anyone.queriesOf(widget.spec()).toList();
        if (queries.stream().map(Query::name).anyMatch(broken::contains)
                || (!declarations.kinds().containsKey(widget.spec().kind())
                        && anyone.appWidgets().isAppKind(widget.spec().kind()))) {
            return Optional.empty();
        }
        Map<String, QuerySource> sources = new HashMap<>();
        ports.sources().forEach((name, source) -> sources.put(name, new NoRows(source)));
        Outcome outcome = RenderPipeline.inline(
                        new Ports(
                                sources,
                                ports.telemetry() == null ? null : (tenant, request, period) -> Optional.empty(),
                                ports.blobs()),
                        timeout)
                .render(
                        viewerOf(queries, Stream.ofNullable(widget.spec().requiredPermission())),
                        List.of(new PlacedWidget(widget, new Area(0, 0, 1, 1))))
                .get(0)
                .outcome();
        if (outcome instanceof Outcome.Failure failure) {
            Throwable cause = failure.cause();
            return Optional.of(requireNonNullElse(
                    failure.detail(),
                    cause == null ? "would show as " + failure.problem().localizationKey() : firstLineOf(cause)));
        }
        return Optional.empty();
    }

    /**
     * For someone who has every permission, and an attribute of the right type for each of the queries' row filters.
     */
    private ViewerContext viewerOf(List<Query> queries, Stream<String> morePermissions) {
        Caller.Builder caller = Caller.builder("check", "0").permissions(morePermissions.toList());
        declarations
                .queries()
                .values()
                .forEach(query -> query.requiredPermission().ifPresent(caller::permissions));
        declarations
                .metrics()
                .values()
                .forEach(metric -> metric.requiredPermission().ifPresent(caller::permissions));
        declarations
                .sessionSettings()
                .values()
                .forEach(settings -> settings.attributes().forEach(name -> caller.attribute(name, "0")));
        queries.forEach(query -> query.rowFilters()
                .forEach((column, attribute) -> caller.attribute(
                        attribute, exampleOf(query.column(column).orElseThrow().type()))));
        var apps = new AppWidgets(declarations.apps(), declarations.homeFeatures(), List::of);
        return new ViewerContext(
                new Visibility(declarations, apps, caller.build(), null), RenderRequest.defaults(), ZoneOffset.UTC);
    }

    private static String exampleOf(ColumnType type) {
        return switch (type) {
            case TEXT, NUMBER, GEOGRAPHY -> "0";
            case BOOLEAN -> "true";
            case DATE, TIMESTAMP -> "2000-01-01";
            case UUID -> new UUID(0, 0).toString();
        };
    }

    private static String firstLineOf(Throwable failure) {
        return requireNonNullElse(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
