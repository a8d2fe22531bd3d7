package dev.dashboards.domain.data;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.time.ComparisonKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks for several figures for each group of rows. Every figure is computed from the rows at its own level, so the total
 * of an average or of a distinct count is right. Without keys there is exactly one group, even over no rows.
 *
 * <pre>{@code
 * widget.query().aggregate()
 *         .key(GroupKey.of(country))
 *         .measure(revenue)
 *         .orderBy(new GroupOrder.ByMeasure(revenue, true))
 *         .limit(10)
 *         .withTotal(true)
 *         .build();
 * }</pre>
 */
@Beta
public final class AggregateRequest implements QueryRequest<AggregateResult> {
    /** The most groups that one result holds, and the most cells that its series hold. */
    public static final int MAX_GROUPS = GroupsRequest.MAX_GROUPS;

    private record State(
            Slice slice,
            ComparisonKind comparison,
            List<Dimension> keys,
            List<MeasureExpression> measures,
            List<GroupFilter> having,
            List<GroupOrder> order,
            long offset,
            int limit,
            boolean withTotal,
            boolean withOther,
            boolean withGroupCount,
            @Nullable SeriesSplit series) {}

    private final State state;
    private final int hash;

    private AggregateRequest(State state) {
        this.state = state;
        this.hash = state.hashCode();
    }

    /** Starts a request for the rows of a slice. A renderer calls {@code WidgetQuery.aggregate()} instead. */
    public static Builder builder(Slice slice) {
        return new Builder(slice);
    }

    /** The same figure and keys as a {@link GroupsRequest}, without its {@code top} and {@code limit}. */
    public static Builder builder(GroupsRequest request) {
        return builder(request.slice()).keys(request.keys()).measure(AggregateCall.of(request.measure()));
    }

    @Override
    public Slice slice() {
        return state.slice;
    }

    /** Which earlier window takes the period's place, if the slice {@linkplain Slice#isPrevious asks for one}. */
    public ComparisonKind comparison() {
        return state.comparison;
    }

    /** What rows are grouped by, without the key of the {@link #series}. */
    public List<Dimension> keys() {
        return state.keys;
    }

    /** At least one. Each list of values in the result has one value for each. */
    public List<MeasureExpression> measures() {
        return state.measures;
    }

    /** The tests that a group must pass. They drop groups before the offset and limit apply. */
    public List<GroupFilter> having() {
        return state.having;
    }

    /** The order of groups. Ties, and all groups without an order, come in the order of their keys. */
    public List<GroupOrder> order() {
        return state.order;
    }

    /** How many groups to skip. */
    public long offset() {
        return state.offset;
    }

    /** How many groups to return at most. */
    public int limit() {
        return state.limit;
    }

    /** Whether it asks for {@link AggregateResult#total}. */
    public boolean wantsTotal() {
        return state.withTotal;
    }

    /** Whether it asks for {@link AggregateResult#other}. */
    public boolean wantsOther() {
        return state.withOther;
    }

    /** Whether it asks for {@link AggregateResult#groupCount}. */
    public boolean wantsGroupCount() {
        return state.withGroupCount;
    }

    /** How each group is split into series; empty if it is not. */
    public Optional<SeriesSplit> series() {
        return Optional.ofNullable(state.series);
    }

    /** The keys, followed by that of the series. */
    public List<Dimension> finestKeys() {
        return Stream.concat(keys().stream(), series().map(SeriesSplit::key).stream())
                .toList();
    }

    /** The different aggregates that a source computes for its measures, tests and order. */
    public List<AggregateCall> parts() {
        return Stream.of(
                        measures().stream(),
                        having().stream().map(GroupFilter::measure),
                        order().stream()
                                .flatMap(key -> key instanceof GroupOrder.ByMeasure by
                                        ? Stream.of(by.measure())
                                        : Stream.empty()))
                .flatMap(Function.identity())
                .flatMap(MeasureExpression::calls)
                .flatMap(call -> call.parts().stream())
                .distinct()
                .toList();
    }

    /** The same request for an earlier window than the period. */
    public AggregateRequest previous(ComparisonKind kind) {
        Builder builder = toBuilder().slice(slice().previous());
        builder.comparison = kind;
        return builder.build();
    }

    /** A request for the same measures over all of its rows together. */
    public AggregateRequest overAllRows() {
        Builder builder = builder(slice()).measures(measures());
        builder.comparison = comparison();
        return builder.build();
    }

    /** A builder that starts as this request. */
    public Builder toBuilder() {
        Builder builder = builder(slice())
                .keys(keys())
                .measures(measures())
                .having(having())
                .orderBy(order())
                .offset(offset())
                .limit(limit())
                .withTotal(wantsTotal())
                .withOther(wantsOther())
                .withGroupCount(wantsGroupCount())
                .series(state.series);
        builder.comparison = comparison();
        return builder;
    }

    /**
     * Asks {@link QuerySource#aggregate}. The pipeline also answers through sources that lack that method.
     *
     * @throws UnsupportedOperationException if the source leaves the request to the pipeline
     */
    @Override
    public AggregateResult runOn(QuerySource source, Scope scope, Duration timeout) {
        return source.aggregate(scope, this, timeout)
                .orElseThrow(
                        () -> new UnsupportedOperationException("The source does not answer this request itself."));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AggregateRequest request && hash == request.hash && state.equals(request.state);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return state.toString();
    }

    /**
     * Builds an {@link AggregateRequest}. A method that takes a list replaces what was set, and one that takes an item
     * adds it.
     */
    public static final class Builder {
        private Slice slice;
        private ComparisonKind comparison = ComparisonKind.PREVIOUS_PERIOD;
        private List<Dimension> keys = new ArrayList<>();
        private List<MeasureExpression> measures = new ArrayList<>();
        private List<GroupFilter> having = List.of();
        private List<GroupOrder> order = new ArrayList<>();
        private long offset;
        private int limit = MAX_GROUPS;
        private boolean withTotal;
        private boolean withOther;
        private boolean withGroupCount;
        private @Nullable SeriesSplit series;

        private Builder(Slice slice) {
            this.slice = slice;
        }

        /** The rows to aggregate. */
        public Builder slice(Slice rows) {
            slice = rows;
            return this;
        }

        /** Adds a key to group by. */
        public Builder key(Dimension key) {
            keys.add(key);
            return this;
        }

        /** The keys to group by; none by default. */
        public Builder keys(List<? extends Dimension> all) {
            keys = new ArrayList<>(all);
            return this;
        }

        /** Adds a figure to compute. */
        public Builder measure(MeasureExpression measure) {
            measures.add(measure);
            return this;
        }

        /** The figures to compute. */
        public Builder measures(List<? extends MeasureExpression> all) {
            measures = new ArrayList<>(all);
            return this;
        }

        /** Drops the groups that fail any of the tests. */
        public Builder having(List<GroupFilter> tests) {
            having = tests;
            return this;
        }

        /** Adds a key to the order. */
        public Builder orderBy(GroupOrder key) {
            order.add(key);
            return this;
        }

        /** The order of groups; that of their keys by default. */
        public Builder orderBy(List<? extends GroupOrder> all) {
            order = new ArrayList<>(all);
            return this;
        }

        /** How many groups to skip; none by default. */
        public Builder offset(long count) {
            offset = count;
            return this;
        }

        /** How many groups to return, from 1 to the default of {@link #MAX_GROUPS}. */
        public Builder limit(int count) {
            limit = count;
            return this;
        }

        /** Whether to compute the measures over all rows too, whatever the tests and the limit leave out. */
        public Builder withTotal(boolean isWanted) {
            withTotal = isWanted;
            return this;
        }

        /** Whether to compute the measures over the rows of the groups that are left out. It needs exactly one key. */
        public Builder withOther(boolean isWanted) {
            withOther = isWanted;
            return this;
        }

        /** Whether to count the groups that pass the tests, whatever the offset and limit. */
        public Builder withGroupCount(boolean isWanted) {
            withGroupCount = isWanted;
            return this;
        }

        /** Splits each group into series, or with null does not. It needs exactly one key. */
        public Builder series(@Nullable SeriesSplit split) {
            series = split;
            return this;
        }

        /**
         * Builds the request.
         *
         * @throws IllegalArgumentException if it has no measure, a bound is out of range, or an option lacks its keys
         */
        public AggregateRequest build() {
            require(!measures.isEmpty(), "needs a measure");
            require(
                    offset >= 0 && limit >= 1 && limit <= MAX_GROUPS,
                    "needs an offset from 0 and a limit from 1 to " + MAX_GROUPS);
            require(
                    keys.size() == 1 || (!withOther && series == null),
                    "needs exactly one key for its series or its other groups");
            require(!keys.isEmpty() || (having.isEmpty() && offset == 0), "needs a key to drop groups");
            require(
                    order.stream()
                            .noneMatch(key -> key instanceof GroupOrder.ByKey by
                                    && (by.index() < 0 || by.index() >= keys.size())),
                    "is ordered by a key that it does not have");
            return new AggregateRequest(new State(
                    slice,
                    comparison,
                    List.copyOf(keys),
                    List.copyOf(measures),
                    List.copyOf(having),
                    List.copyOf(order),
                    offset,
                    limit,
                    withTotal,
                    withOther,
                    withGroupCount,
                    series));
        }

        private static void require(boolean holds, String otherwise) {
            if (!holds) {
                throw new IllegalArgumentException("The request " + otherwise + ".");
            }
        }
    }
}
