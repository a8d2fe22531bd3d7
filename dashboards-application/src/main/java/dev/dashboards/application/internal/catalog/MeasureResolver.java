package dev.dashboards.application.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.GroupFilter;
import dev.dashboards.domain.formula.Formula;
import dev.dashboards.domain.formula.FormulaException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.MeasureSpec;
import dev.dashboards.domain.render.MeasuresConfig;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetMeasure;
import dev.dashboards.domain.render.WidgetMeasures;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a widget's measures with its query. In a formula, a measure's name wins over a metric's. */
public final class MeasureResolver {
    private final MeasuresConfig config;
    private final Query query;
    private final ZoneId zone;
    private final MetricResolver metrics;
    private final Function<String, Optional<String>> messages;
    private final Map<String, TypedFigure> resolved = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();

    public MeasureResolver(
            MeasuresConfig config,
            Query query,
            ZoneId zone,
            MetricResolver metrics,
            Function<String, Optional<String>> messages) {
        this.config = config;
        this.query = query;
        this.zone = zone;
        this.metrics = metrics;
        this.messages = messages;
    }

    /** The function makes the widget's query, for results that are cached as the hint says. */
    public WidgetMeasures resolve(Function<RefreshHint, WidgetQuery> rows) {
        List<WidgetMeasure> all =
                config.measures().stream().map(this::measureOf).toList();
        if (resolved.values().stream().mapToInt(TypedFigure::terms).sum() > MetricResolver.MAX_TERMS) {
            throw WidgetException.invalidConfig(
                    "measures",
                    "have more than " + MetricResolver.MAX_TERMS + " operands once their names are written out");
        }
        return new WidgetMeasures(
                rows.apply(resolved.values().stream()
                        .map(TypedFigure::refreshHint)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()),
                all,
                config.having().stream().flatMap(this::testsOf).toList());
    }

    private WidgetMeasure measureOf(MeasureSpec spec) {
        TypedFigure figure = figureOf(spec);
        Optional<Metric> metric =
                spec.definition() instanceof MeasureSpec.OfMetric named ? metrics.find(named.name()) : Optional.empty();
        TypedFigure shown = figure;
        if (spec.show().isFraction()) {
            shown = figure.as(requireNonNullElse(spec.valueKind(), ValueKind.PERCENTAGE));
        } else if (spec.show() == Show.MOVING_AVERAGE
                && spec.valueKind() == null
                && figure.valueKind() == ValueKind.COUNT) {
            shown = figure.as(ValueKind.NUMBER);
        }
        // A metric's format suits its own values, and not a share of them.
        MeasureFormat inherited = metric.filter(any -> !spec.show().isFraction())
                .map(Metric::format)
                .orElse(MeasureFormat.DEFAULT);
        return new WidgetMeasure(
                spec,
                spec.name(),
                labelOf(spec, figure),
                figure.expression(),
                shown.valueKind(),
                shown.currency(),
                spec.format().orElse(inherited),
                metric.map(Metric::isHigherBetter).orElse(true));
    }

    private TypedFigure figureOf(MeasureSpec spec) {
        TypedFigure figure = resolved.get(spec.name());
        if (figure == null) {
            resolving.add(spec.name());
            figure = definitionOf(spec)
                    .where(Conditions.configured(
                            spec.where(), query, zone, spec.config().pathOf("where")))
                    .as(spec.show().isFraction() ? null : spec.valueKind());
            resolving.remove(spec.name());
            resolved.put(spec.name(), figure);
        }
        return figure;
    }

    private TypedFigure definitionOf(MeasureSpec spec) {
        if (spec.definition() instanceof MeasureSpec.OfColumn column) {
            return TypedFigure.of(
                    new AggregateCall(column.function(), fieldOf(column), column.fraction(), Set.of()),
                    RefreshHint.DYNAMIC);
        }
        if (spec.definition() instanceof MeasureSpec.OfMetric named) {
            return metrics.resolve(metrics.find(named.name())
                    .orElseThrow(() -> spec.config()
                            .invalid("metric", "'" + named.name() + "' is not a metric of " + query.name())));
        }
        try {
            return MetricResolver.evaluate(((MeasureSpec.OfFormula) spec.definition()).formula(), this::lookUp);
        } catch (FormulaException e) {
            throw spec.config().invalid("formula", String.valueOf(e.getMessage()));
        }
    }

    private TypedFigure lookUp(Formula.Reference reference) {
        MeasureSpec other = named(reference.name()).orElse(null);
        if (other != null && resolving.contains(other.name())) {
            throw MetricResolver.cycle(reference);
        }
        return other == null ? metrics.resolve(reference) : figureOf(other);
    }

    private @Nullable Field fieldOf(MeasureSpec.OfColumn column) {
        FieldRef ref = column.field();
        if (ref == null) {
            return null;
        }
        Field field = query.column(ref.name())
                .map(Column::field)
                .orElseThrow(() -> ref.invalid("is not a column of " + query.name()));
        if (!column.function().accepts(field.type())) {
            throw ref.invalid(Declarations.whyNotAccepted(column.function(), field.type()));
        }
        return field;
    }

    /** A name may hold dots, so the operator is what follows the last one. */
    private Stream<GroupFilter> testsOf(Filter filter) {
        int dot = named(filter.key()).isPresent() ? -1 : filter.key().lastIndexOf('.');
        String name = dot < 0 ? filter.key() : filter.key().substring(0, dot);
        MeasureSpec spec = named(name)
                .orElseThrow(() -> WidgetException.invalidConfig(
                        "having." + filter.key(), "'" + name + "' is not one of the widget's measures"));
        return Conditions.onFigure(
                        new Filter("Figure" + filter.key().substring(name.length()), filter.values(), filter.isList()),
                        "having." + filter.key())
                .stream()
                .map(test -> new GroupFilter(figureOf(spec).expression(), test));
    }

    private String labelOf(MeasureSpec spec, TypedFigure figure) {
        String key = spec.label();
        if (key != null) {
            return messages.apply(key).orElse(key);
        }
        if (spec.definition() instanceof MeasureSpec.OfColumn column
                && spec.name().equals(column.defaultName())
                && figure.expression() instanceof AggregateCall call) {
            Field field = call.field();
            BigDecimal fraction = requireNonNullElse(call.fraction(), BigDecimal.ZERO);
            return messages.apply("Measure:" + WireNames.of(call.function()))
                    .map(text -> text.replace(
                                    "{percent}", fraction.movePointRight(2).toPlainString())
                            .replace("{field}", field == null ? "" : field.label(messages)))
                    .orElse(spec.name());
        }
        return messages.apply("Metric:" + spec.name())
                .filter(any -> spec.definition() instanceof MeasureSpec.OfMetric)
                .orElseGet(() -> WireNames.inWords(withoutNamespace(spec)));
    }

    /** A reader wants "Revenue" for the metric {@code Shop.Revenue}. */
    private static String withoutNamespace(MeasureSpec spec) {
        return spec.definition() instanceof MeasureSpec.OfMetric metric
                        && spec.name().startsWith(metric.name())
                ? spec.name().substring(metric.name().lastIndexOf('.') + 1)
                : spec.name();
    }

    private Optional<MeasureSpec> named(String name) {
        return config.measures().stream()
                .filter(spec -> spec.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
