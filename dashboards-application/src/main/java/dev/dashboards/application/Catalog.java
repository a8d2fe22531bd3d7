package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Declarations;
import dev.dashboards.application.internal.catalog.Kind;
import dev.dashboards.application.internal.catalog.TypedFigure;
import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.query.ValueKind;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the host declared, as far as one caller can build with it. It gives away no SQL. */
public final class Catalog {

    /**
     * A query, without its SQL.
     *
     * @param timeColumn the field that a period narrows, if there is one
     */
    public record QueryEntry(String name, @Nullable String timeColumn, List<FieldEntry> columns) {}

    /**
     * A metric, without its filters or its formula.
     *
     * @param aggregation null unless the function is one of these five
     * @param function null for a formula
     */
    public record MetricEntry(
            String name,
            String queryName,
            @Nullable Aggregation aggregation,
            @Nullable String field,
            ValueKind valueKind,
            @Nullable String currency,
            boolean isHigherBetter,
            RefreshHint refreshHint,
            @Nullable AggregateFunction function) {
        /** For a metric with a plain aggregation. */
        public MetricEntry(
                String name,
                String queryName,
                Aggregation aggregation,
                @Nullable String field,
                ValueKind valueKind,
                @Nullable String currency,
                boolean isHigherBetter,
                RefreshHint refreshHint) {
            this(
                    name,
                    queryName,
                    aggregation,
                    field,
                    valueKind,
                    currency,
                    isHigherBetter,
                    refreshHint,
                    AggregateFunction.of(aggregation));
        }
    }

    private final Visibility visibility;
    private final Declarations declarations;

    Catalog(Visibility visibility) {
        this.visibility = visibility;
        this.declarations = visibility.declarations();
    }

    /**
     * The dashboards that can be imported, ordered by category and then by name. They are the same for every tenant.
     */
    public List<DashboardDefinition> definitions() {
        return declarations.definitions().values().stream()
                .sorted(Comparator.comparing((DashboardDefinition definition) ->
                                definition.origin().category())
                        .thenComparing(DashboardDefinition::name))
                .toList();
    }

    /** The kinds of the registered renderers, followed by the apps' widgets that the caller may see. */
    public List<KindEntry> widgetKinds(Locale locale) {
        return widgetKinds(locale, kind -> true);
    }

    /** The queries that the caller may read, by name, with labels in the locale. */
    public List<QueryEntry> queries(Locale locale) {
        return declarations.queries().values().stream()
                .filter(visibility::sees)
                .map(query -> new QueryEntry(
                        query.name(),
                        query.timeColumn().map(Column::name).orElse(null),
                        query.columns().stream()
                                .map(column -> FieldEntry.of(column, declarations.messages(), locale))
                                .toList()))
                .toList();
    }

    /** The metrics that the caller may read, by name. */
    public List<MetricEntry> metrics() {
        return declarations.metrics().values().stream()
                .filter(visibility::sees)
                .map(this::entryOf)
                .toList();
    }

    Palette palette(Locale locale, Predicate<String> allowsKind) {
        boolean hasData = visibility.caller().has(Permissions.CATALOG_READ);
        return new Palette(
                widgetKinds(locale, kind -> hasData || !kind.description().needsData()).stream()
                        .filter(entry -> allowsKind.test(entry.kind()))
                        .toList(),
                hasData ? queries(locale) : List.of(),
                hasData ? metrics() : List.of());
    }

    private List<KindEntry> widgetKinds(Locale locale, Predicate<Kind> isOffered) {
        return Stream.concat(
                        declarations.kinds().values().stream()
                                .filter(isOffered)
                                .map(kind -> KindEntry.of(kind, declarations.messages(), locale)),
                        visibility.appWidgets().offeredTo(visibility.caller()).stream()
                                .map(widget -> KindEntry.of(widget, locale)))
                .toList();
    }

    private MetricEntry entryOf(Metric metric) {
        Query query = declarations.queryOf(metric);
        TypedFigure figure = declarations.resolverFor(query, ZoneOffset.UTC).resolve(metric);
        Field field =
                metric.formula().isEmpty() && figure.expression() instanceof AggregateCall call ? call.field() : null;
        return new MetricEntry(
                metric.name(),
                query.name(),
                metric.function().flatMap(AggregateFunction::asAggregation).orElse(null),
                field == null ? null : field.name(),
                figure.valueKind(),
                field == null || metric.function().orElseThrow().valueKind(field) == ValueKind.COUNT
                        ? figure.currency()
                        : field.currency(),
                metric.isHigherBetter(),
                metric.refreshHint(),
                metric.function().orElse(null));
    }
}
