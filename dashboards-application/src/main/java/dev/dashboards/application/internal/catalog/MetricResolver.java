package dev.dashboards.application.internal.catalog;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.formula.Formula;
import dev.dashboards.domain.formula.FormulaException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Turns the metrics of one query into expressions. It notes each metric that it meets, so that permissions can be
 * checked.
 */
public final class MetricResolver {
    /** Formulas that use each other twice would otherwise grow exponentially. */
    static final int MAX_TERMS = 1_000;

    private final Map<String, Metric> metrics;
    private final Query query;
    private final ZoneId zone;
    private final Map<Metric, TypedFigure> resolved = new LinkedHashMap<>();
    private final Set<Metric> resolving = new HashSet<>();

    /** The zone is that in which the metrics' filters read times. */
    public MetricResolver(Map<String, Metric> metrics, Query query, ZoneId zone) {
        this.metrics = metrics;
        this.query = query;
        this.zone = zone;
    }

    /** By its exact name, or else ignoring case. */
    static Optional<Metric> find(Map<String, Metric> metrics, String name) {
        return Optional.ofNullable(metrics.get(name))
                .or(() -> metrics.values().stream()
                        .filter(metric -> metric.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** Throws {@link FormulaException} only for a metric whose declaration has not been checked. */
    public TypedFigure resolve(Metric metric) {
        TypedFigure figure = resolved.get(metric);
        if (figure == null) {
            resolving.add(metric);
            figure = metric.formula()
                    .map(text -> evaluate(Formula.parse(text), this::resolve))
                    .orElseGet(() -> TypedFigure.of(
                            new AggregateCall(
                                    metric.function().orElseThrow(),
                                    metric.field()
                                            .flatMap(query::column)
                                            .map(Column::field)
                                            .orElse(null),
                                    metric.percentile().orElse(null),
                                    Set.of()),
                            metric.refreshHint()));
            figure = figure.where(metric.filters().stream()
                            .flatMap(filter -> Conditions.declared(filter, query, zone).stream())
                            .toList())
                    .as(metric.valueKind().orElse(null))
                    .refreshed(Collections.max(List.of(figure.refreshHint(), metric.refreshHint())));
            resolving.remove(metric);
            resolved.put(metric, figure);
        }
        return figure;
    }

    /** Every metric that has been resolved, also as a part of another. */
    public Set<Metric> used() {
        return resolved.keySet();
    }

    Optional<Metric> find(String name) {
        return find(metrics, name).filter(metric -> metric.query().equals(query.name()));
    }

    TypedFigure resolve(Formula.Reference reference) {
        Metric metric = find(reference.name())
                .orElseThrow(() -> new FormulaException(
                        "'" + reference.name() + "' is neither a measure nor a metric of " + query.name(),
                        reference.index()));
        if (resolving.contains(metric)) {
            throw cycle(reference);
        }
        return resolve(metric);
    }

    static FormulaException cycle(Formula.Reference reference) {
        return new FormulaException(
                "'" + reference.name() + "' makes a cycle, since it depends on this formula", reference.index());
    }

    static TypedFigure evaluate(Formula formula, Function<Formula.Reference, TypedFigure> lookUp) {
        if (formula instanceof Formula.Binary binary) {
            TypedFigure figure =
                    evaluate(binary.left(), lookUp).combine(binary.operation(), evaluate(binary.right(), lookUp));
            if (figure.terms() > MAX_TERMS) {
                throw new FormulaException(
                        "has more than " + MAX_TERMS + " operands once its names are written out", 0);
            }
            return figure;
        }
        return formula instanceof Formula.Reference reference
                ? lookUp.apply(reference)
                : TypedFigure.of(((Formula.Literal) formula).value());
    }
}
