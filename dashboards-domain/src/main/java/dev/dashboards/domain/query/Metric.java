package dev.dashboards.domain.query;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named figure on a query: one aggregate, or a formula over other metrics, with filters of its own. */
public final class Metric {
    private final String name;
    private final String query;
    private final @Nullable AggregateFunction function;
    private final @Nullable String formula;
    private final @Nullable String field;
    private final @Nullable BigDecimal percentile;
    private final List<Filter> filters;
    private final @Nullable ValueKind valueKind;
    private final MeasureFormat format;
    private final RefreshHint refreshHint;
    private final boolean higherBetter;
    private final @Nullable String requiredPermission;

    private Metric(Builder builder) {
        name = builder.name;
        query = builder.query;
        function = builder.function;
        formula = builder.formula;
        field = builder.field;
        percentile = builder.percentile;
        filters = List.copyOf(builder.filters);
        valueKind = builder.valueKind;
        format = builder.format;
        refreshHint = builder.refreshHint;
        higherBetter = builder.higherBetter;
        requiredPermission = builder.requiredPermission;
    }

    /** Starts a metric on the query of that name. */
    public static Builder builder(String name, String query, Aggregation aggregation) {
        return aggregate(name, query, AggregateFunction.of(aggregation));
    }

    /** Starts a metric with any function, such as a distinct count or a median. */
    @Beta
    public static Builder aggregate(String name, String query, AggregateFunction function) {
        return new Builder(name, query, function, null);
    }

    /**
     * Starts a metric that is computed from others of the same query, such as {@code [Revenue] / [Orders]}. A caller
     * needs their permissions too.
     */
    @Beta
    public static Builder formula(String name, String query, String formula) {
        return new Builder(name, query, null, formula);
    }

    /** The name by which widgets and formulas refer to it. */
    public String name() {
        return name;
    }

    /** The name of its query. */
    public String query() {
        return query;
    }

    /**
     * Its function, as far as an {@link Aggregation} can say it.
     *
     * @throws IllegalStateException for a formula, or a function that only {@link #function} can give
     */
    public Aggregation aggregation() {
        return function()
                .flatMap(AggregateFunction::asAggregation)
                .orElseThrow(() -> new IllegalStateException("The metric " + name + " is no plain aggregation."));
    }

    /** Present unless {@link #formula()} is. */
    @Beta
    public Optional<AggregateFunction> function() {
        return Optional.ofNullable(function);
    }

    /** Present unless {@link #function} is. */
    @Beta
    public Optional<String> formula() {
        return Optional.ofNullable(formula);
    }

    /** The name of the column that it aggregates; empty for a formula, and usually for a count. */
    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    /** The fraction of a percentile; empty for every other function. */
    @Beta
    public Optional<BigDecimal> percentile() {
        return Optional.ofNullable(percentile);
    }

    /** What its rows must pass. Those of a formula hold for each metric in it. */
    public List<Filter> filters() {
        return filters;
    }

    /** Empty if the kind follows from the function and the column, or from the formula. */
    public Optional<ValueKind> valueKind() {
        return Optional.ofNullable(valueKind);
    }

    /** How pages write it. */
    @Beta
    public MeasureFormat format() {
        return format;
    }

    /** How long its results are cached. */
    public RefreshHint refreshHint() {
        return refreshHint;
    }

    /** Whether a rise is good news. */
    public boolean isHigherBetter() {
        return higherBetter;
    }

    /** The permission that a caller needs beside the query's, wherever the metric is used. */
    public Optional<String> requiredPermission() {
        return Optional.ofNullable(requiredPermission);
    }

    /** Builds a {@link Metric}. Its query, fields and formula are checked when all are registered. */
    public static final class Builder {
        private final String name;
        private final String query;
        private final @Nullable AggregateFunction function;
        private final @Nullable String formula;
        private final List<Filter> filters = new ArrayList<>();
        private @Nullable String field;
        private @Nullable BigDecimal percentile;
        private @Nullable ValueKind valueKind;
        private MeasureFormat format = MeasureFormat.DEFAULT;
        private RefreshHint refreshHint = RefreshHint.DYNAMIC;
        private boolean higherBetter = true;
        private @Nullable String requiredPermission;

        private Builder(String name, String query, @Nullable AggregateFunction function, @Nullable String formula) {
            this.name = name;
            this.query = query;
            this.function = function;
            this.formula = formula;
        }

        /** The column to aggregate. A count needs none, and counts rows even if it has one. */
        public Builder field(String columnName) {
            field = columnName;
            return this;
        }

        /** The fraction, from 0 to 1, that {@link AggregateFunction#PERCENTILE} needs. */
        @Beta
        public Builder percentile(BigDecimal fraction) {
            percentile = fraction;
            return this;
        }

        /** Narrows the metric's rows. Unlike a request's filter, it may use a column that is not filterable. */
        public Builder filter(Filter filter) {
            filters.add(filter);
            return this;
        }

        /** Says what the figure is, where that does not follow from its column: a percentage, say, or a duration. */
        public Builder valueKind(ValueKind kind) {
            valueKind = kind;
            return this;
        }

        /** How pages write it. A widget's own format wins, member by member. */
        @Beta
        public Builder format(MeasureFormat written) {
            format = written;
            return this;
        }

        /** The default is {@link RefreshHint#DYNAMIC}. */
        public Builder refreshHint(RefreshHint hint) {
            refreshHint = hint;
            return this;
        }

        /** The default is true. */
        public Builder higherBetter(boolean isHigherBetter) {
            higherBetter = isHigherBetter;
            return this;
        }

        /** A permission that a caller needs beside the query's and the widget's. */
        public Builder requiredPermission(String permission) {
            requiredPermission = permission;
            return this;
        }

        /**
         * Builds the metric.
         *
         * @throws InvalidInputException with everything that is missing or contradictory
         */
        public Metric build() {
            var faults = new Faults();
            faults.requireText("name", name, 200);
            faults.requireText("query", query, 200);
            if (function == null) {
                faults.require(field == null, "field", "cannot stand beside formula");
            } else {
                faults.require(
                        function == AggregateFunction.COUNT || field != null,
                        "field",
                        "is required for " + WireNames.of(function));
            }
            if (function == AggregateFunction.PERCENTILE) {
                faults.require(
                        percentile != null && AggregateFunction.isFraction(percentile),
                        "percentile",
                        "must be a number from 0 to 1, such as 0.95");
            } else {
                faults.require(percentile == null, "percentile", "needs the aggregation Percentile");
            }
            faults.require(
                    requiredPermission == null || !requiredPermission.isBlank(),
                    "requiredPermission",
                    "must not be empty");
            faults.throwIfAny();
            return new Metric(this);
        }
    }
}
