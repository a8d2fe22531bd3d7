package dev.dashboards.domain.query;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.text.WireNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named figure: one aggregation over a query, with filters of its own. */
public final class Metric {

    private final String name;
    private final String query;
    private final Aggregation aggregation;
    private final @Nullable String field;
    private final List<Filter> filters;
    private final @Nullable ValueKind valueKind;
    private final RefreshHint refreshHint;
    private final boolean higherBetter;
    private final @Nullable String requiredPermission;

    private Metric(Builder builder) {
        name = builder.name;
        query = builder.query;
        aggregation = builder.aggregation;
        field = builder.field;
        filters = List.copyOf(builder.filters);
        valueKind = builder.valueKind;
        refreshHint = builder.refreshHint;
        higherBetter = builder.higherBetter;
        requiredPermission = builder.requiredPermission;
    }

    public static Builder builder(String name, String query, Aggregation aggregation) {
        return new Builder(name, query, aggregation);
    }

    public String name() {
        return name;
    }

    public String query() {
        return query;
    }

    public Aggregation aggregation() {
        return aggregation;
    }

    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    public List<Filter> filters() {
        return filters;
    }

    /** Empty if the kind follows from the aggregation and the column. */
    public Optional<ValueKind> valueKind() {
        return Optional.ofNullable(valueKind);
    }

    public RefreshHint refreshHint() {
        return refreshHint;
    }

    public boolean isHigherBetter() {
        return higherBetter;
    }

    public Optional<String> requiredPermission() {
        return Optional.ofNullable(requiredPermission);
    }

    /** Builds a {@link Metric}. Its query and fields are checked when both are registered. */
    public static final class Builder {

        private final String name;
        private final String query;
        private final Aggregation aggregation;
        private final List<Filter> filters = new ArrayList<>();
        private @Nullable String field;
        private @Nullable ValueKind valueKind;
        private RefreshHint refreshHint = RefreshHint.DYNAMIC;
        private boolean higherBetter = true;
        private @Nullable String requiredPermission;

        private Builder(String name, String query, Aggregation aggregation) {
            this.name = name;
            this.query = query;
            this.aggregation = aggregation;
        }

        /** The column to aggregate. A count needs none, and counts rows even if it has one. */
        public Builder field(String columnName) {
            field = columnName;
            return this;
        }

        /** Narrows the metric's rows. Unlike a request's filter, it may use a column that is not filterable. */
        public Builder filter(Filter filter) {
            filters.add(filter);
            return this;
        }

        public Builder valueKind(ValueKind kind) {
            valueKind = kind;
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

        public Metric build() {
            var faults = new Faults();
            faults.requireText("name", name, 200);
            faults.requireText("query", query, 200);
            faults.require(
                    aggregation == Aggregation.COUNT || field != null,
                    "field",
                    "is required for " + WireNames.of(aggregation));
            faults.require(
                    requiredPermission == null || !requiredPermission.isBlank(),
                    "requiredPermission",
                    "must not be empty");
            faults.throwIfAny();
            return new Metric(this);
        }
    }
}
