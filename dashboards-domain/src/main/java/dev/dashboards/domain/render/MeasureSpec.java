package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.formula.Formula;
import dev.dashboards.domain.formula.FormulaException;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One measure as a config describes it, not yet matched with a query.
 *
 * @param config its own object, from which a kind may read further members
 * @param label a message key; null for the default
 * @param window how many buckets a moving average covers
 * @param valueKind null if it follows from the definition
 */
@Beta
public record MeasureSpec(
        WidgetConfig config,
        String name,
        @Nullable String label,
        Definition definition,
        List<Filter> where,
        Show show,
        int window,
        boolean hidden,
        @Nullable ValueKind valueKind,
        MeasureFormat format) {
    /** The most buckets that a moving average may cover. */
    public static final int MAX_WINDOW = 5_000;

    private static final int MAX_NAME_LENGTH = 200;

    /** Where a measure's figure comes from. */
    public sealed interface Definition {}

    /** A function of a column. */
    public record OfColumn(
            AggregateFunction function,
            @Nullable FieldRef field,
            @Nullable BigDecimal fraction) implements Definition {
        /**
         * Reads a function, its field and {@code percentile}. Without a function, a field is summed and no field means a
         * count.
         */
        public static OfColumn read(WidgetConfig config, String functionMember, String fieldMember) {
            Optional<FieldRef> field = config.field(fieldMember);
            Optional<BigDecimal> fraction = config.number("percentile");
            AggregateFunction function = config.text(functionMember)
                    .map(name -> AggregateFunction.parse(name)
                            .orElseThrow(() -> config.invalid(
                                    functionMember, AggregateFunction.mustBeOneOf() + ", not '" + name + "'")))
                    .orElse(field.isPresent() ? AggregateFunction.SUM : AggregateFunction.COUNT);
            return new OfColumn(
                    function,
                    function == AggregateFunction.COUNT ? null : field.orElseThrow(config.missing(fieldMember)),
                    function == AggregateFunction.PERCENTILE
                            ? fraction.filter(AggregateFunction::isFraction)
                                    .orElseThrow(() ->
                                            config.invalid("percentile", "must be a number from 0 to 1, such as 0.95"))
                            : null);
        }

        /** Such as {@code Sum of Amount}. */
        public String defaultName() {
            return WireNames.of(function)
                    + (fraction == null ? "" : " " + fraction.toPlainString())
                    + (field == null ? "" : " of " + field.name());
        }
    }

    /** A declared metric. */
    public record OfMetric(String name) implements Definition {}

    /** Arithmetic on other measures and metrics. */
    public record OfFormula(Formula formula) implements Definition {}

    /** A visible measure that shows its plain value, and has no object of its own. */
    public static MeasureSpec of(String name, Definition definition) {
        return new MeasureSpec(
                WidgetConfig.of(Map.of()),
                name,
                null,
                definition,
                List.of(),
                Show.VALUE,
                1,
                false,
                null,
                MeasureFormat.DEFAULT);
    }

    /** Reads one entry of {@code measures}. */
    public static MeasureSpec read(WidgetConfig config) {
        Optional<String> name = config.text("name").map(String::strip).filter(text -> !text.isEmpty());
        Optional<String> label = config.text("label").filter(text -> !text.isEmpty());
        Optional<WidgetConfig> format = config.object("format");
        Optional<Integer> window = config.integer("window", 1);
        if (window.filter(size -> size > MAX_WINDOW).isPresent()) {
            throw config.invalid("window", "must be at most " + MAX_WINDOW);
        }
        Show show = config.choice("show", Show.class).orElse(Show.VALUE);
        Definition definition = definitionOf(config);
        if (name.filter(text -> text.length() > MAX_NAME_LENGTH || text.contains("]"))
                .isPresent()) {
            throw config.invalid("name", "must have at most " + MAX_NAME_LENGTH + " characters, and no ']'");
        }
        return new MeasureSpec(
                config,
                name.orElseGet(() -> defaultName(definition)),
                label.orElse(null),
                definition,
                config.filters("where"),
                show,
                show == Show.MOVING_AVERAGE ? window.orElseThrow(config.missing("window")) : 1,
                config.flag("hidden").orElse(false),
                format.flatMap(members -> members.choice("valueKind", ValueKind.class))
                        .orElse(null),
                format.map(MeasureSpec::formatOf).orElse(MeasureFormat.DEFAULT));
    }

    private static Definition definitionOf(WidgetConfig config) {
        Optional<String> metric = config.text("metric");
        Optional<String> formula = config.text("formula");
        List<String> given = Stream.of("metric", "formula", config.has("aggregation") ? "aggregation" : "field")
                .filter(config::has)
                .toList();
        if (given.size() > 1) {
            throw config.invalid(given.get(1), "cannot stand beside " + given.get(0));
        }
        if (given.isEmpty()) {
            throw config.invalid("aggregation", "is required, unless there is a metric or a formula");
        }
        try {
            return metric.<Definition>map(OfMetric::new)
                    .or(() -> formula.map(Formula::parse).map(OfFormula::new))
                    .orElseGet(() -> OfColumn.read(config, "aggregation", "field"));
        } catch (FormulaException e) {
            throw config.invalid("formula", String.valueOf(e.getMessage()));
        }
    }

    private static String defaultName(Definition definition) {
        if (definition instanceof OfColumn column) {
            return column.defaultName();
        }
        return definition instanceof OfMetric metric ? metric.name() : "Formula";
    }

    private static MeasureFormat formatOf(WidgetConfig format) {
        try {
            return new MeasureFormat(
                    format.integer("decimals", 0).orElse(null),
                    format.flag("compact").orElse(null),
                    format.text("prefix").orElse(null),
                    format.text("suffix").orElse(null));
        } catch (InvalidInputException e) {
            Fault fault = e.faults().get(0);
            throw format.invalid(fault.member(), fault.message());
        }
    }
}
