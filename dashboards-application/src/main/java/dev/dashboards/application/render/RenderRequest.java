package dev.dashboards.application.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.time.ComparisonKind;
import dev.dashboards.domain.time.Period;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import dev.dashboards.domain.time.TimeBucket;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** How to render: for which period, language and zone, and narrowed by which filters. */
public final class RenderRequest {

    private final @Nullable Period period;
    private final @Nullable PeriodToken periodToken;
    private final @Nullable PeriodExpression periodExpression;
    private final Locale locale;
    private final @Nullable ZoneId timeZone;
    private final List<Filter> filters;
    private final boolean fresh;
    private final int page;
    private final List<String> sort;
    private final @Nullable TimeBucket timeBucket;
    private final String search;
    private final @Nullable ComparisonKind comparison;
    private final BooleanSupplier isAbandoned;

    private RenderRequest(Builder builder) {
        period = builder.period;
        periodToken = builder.periodToken;
        periodExpression = builder.periodExpression;
        locale = builder.locale;
        timeZone = builder.timeZone;
        filters = List.copyOf(builder.filters);
        fresh = builder.fresh;
        page = builder.page;
        sort = builder.sort;
        timeBucket = builder.timeBucket;
        search = builder.search;
        comparison = builder.comparison;
        isAbandoned = builder.isAbandoned;
    }

    /** All time, in English, in the dashboard's zone and without filters. */
    public static RenderRequest defaults() {
        return builder().build();
    }

    /** Starts from the {@link #defaults}. */
    public static Builder builder() {
        return new Builder();
    }

    /** The same request for another period; null is all time. It has no period token. */
    public RenderRequest withPeriod(@Nullable Period other) {
        return withoutPeriod().period(other).build();
    }

    /**
     * The same request with the bounds that its {@link #periodExpression} has at a moment, or this one if it has none.
     *
     * @param defaultZone applies unless the request names a zone
     */
    @Beta
    public RenderRequest resolvedAt(Instant now, ZoneId defaultZone) {
        return periodExpression == null
                ? this
                : withoutPeriod()
                        .period(periodExpression
                                .resolve(now, timeZone().orElse(defaultZone))
                                .orElse(null))
                        .periodToken(periodExpression.asToken().orElse(null))
                        .build();
    }

    private Builder withoutPeriod() {
        Builder copy = builder()
                .locale(locale)
                .fresh(fresh)
                .page(page)
                .sort(sort)
                .timeBucket(timeBucket)
                .search(search)
                .comparison(comparison)
                .abandonedWhen(isAbandoned);
        timeZone().ifPresent(copy::timeZone);
        filters.forEach(copy::filter);
        return copy;
    }

    /**
     * The period that narrows widgets with a time column; empty for all time. The dashboard's default is not applied
     * for it.
     */
    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    /** The token that the period was chosen by, such as month to date; empty for a custom period. */
    public Optional<PeriodToken> periodToken() {
        return Optional.ofNullable(periodToken);
    }

    /** The period that is resolved when the request is rendered. If there is one, {@link #period} is empty. */
    @Beta
    public Optional<PeriodExpression> periodExpression() {
        return Optional.ofNullable(periodExpression);
    }

    /** The language of titles, labels and static texts. English unless it was set. */
    public Locale locale() {
        return locale;
    }

    /** The zone in which days begin; empty for the dashboard's own. */
    public Optional<ZoneId> timeZone() {
        return Optional.ofNullable(timeZone);
    }

    /** The request's own filters in the order given, without the caller's locked ones. Unmodifiable. */
    public List<Filter> filters() {
        return filters;
    }

    /** Whether cached results are skipped. Public links ignore it. */
    public boolean isFresh() {
        return fresh;
    }

    /** The page of table widgets, from 0. */
    public int page() {
        return page;
    }

    /** Field names that replace a table's order, with {@code -} before a descending one; empty to keep its order. */
    public List<String> sort() {
        return sort;
    }

    /** The bucket that replaces that of every time key; empty to keep the widgets' own. */
    @Beta
    public Optional<TimeBucket> timeBucket() {
        return Optional.ofNullable(timeBucket);
    }

    /** The text to look for among the values of controls; empty text for none. */
    @Beta
    public String search() {
        return search;
    }

    /** What KPIs and charts by time are compared with; empty to keep their own comparisons. */
    @Beta
    public Optional<ComparisonKind> comparison() {
        return Optional.ofNullable(comparison);
    }

    /** Whether the requester has stopped waiting. Always false unless {@link Builder#abandonedWhen} was set. */
    public boolean isAbandoned() {
        return isAbandoned.getAsBoolean();
    }

    /** Builds a {@link RenderRequest}. */
    public static final class Builder {

        private final List<Filter> filters = new ArrayList<>();
        private @Nullable Period period;
        private @Nullable PeriodToken periodToken;
        private @Nullable PeriodExpression periodExpression;
        private Locale locale = Locale.ENGLISH;
        private @Nullable ZoneId timeZone;
        private boolean fresh;
        private int page;
        private List<String> sort = List.of();
        private @Nullable TimeBucket timeBucket;
        private String search = "";
        private @Nullable ComparisonKind comparison;

        private BooleanSupplier isAbandoned = () -> false;

        private Builder() {}

        /** Narrows every widget whose query has a time column. */
        public Builder period(@Nullable Period shown) {
            period = shown;
            return this;
        }

        /**
         * Says what the period was chosen as, which decides {@linkplain Period#previous what it is compared with}. It
         * gives no bounds itself.
         */
        public Builder periodToken(@Nullable PeriodToken token) {
            periodToken = token;
            return this;
        }

        /**
         * In place of bounds: a period that each render resolves in its zone, so that a watched dashboard moves with
         * the clock. It also decides what the period is compared with.
         */
        @Beta
        public Builder periodExpression(@Nullable PeriodExpression expression) {
            periodExpression = expression;
            return this;
        }

        /**
         * The language of titles, labels and static texts. English by default. A missing text falls back to the default
         * locale's.
         */
        public Builder locale(Locale language) {
            locale = language;
            return this;
        }

        /** The default is the dashboard's zone, or else UTC. */
        public Builder timeZone(ZoneId zone) {
            timeZone = zone;
            return this;
        }

        /** Narrows every widget whose query can apply it; the others list it as ignored. */
        public Builder filter(Filter filter) {
            filters.add(filter);
            return this;
        }

        /** Skips cached results. A query that is already running is still shared. */
        public Builder fresh(boolean skipCache) {
            fresh = skipCache;
            return this;
        }

        /** A table's page, from 0. */
        public Builder page(int index) {
            page = index;
            return this;
        }

        /** Replaces a table's order: field names, with {@code -} before a descending one. */
        public Builder sort(List<String> keys) {
            sort = List.copyOf(keys);
            return this;
        }

        /** Replaces the bucket of every time key that has one. A sparkline keeps its own. */
        @Beta
        public Builder timeBucket(@Nullable TimeBucket bucket) {
            timeBucket = bucket;
            return this;
        }

        /** Replaces the comparisons of every KPI and every chart by time. Null, the default, keeps their own. */
        @Beta
        public Builder comparison(@Nullable ComparisonKind kind) {
            comparison = kind;
            return this;
        }

        /** Narrows the values that a Select or MultiSelect lists, and no other widget. */
        @Beta
        public Builder search(String text) {
            search = text;
            return this;
        }

        /**
         * A quick test that is made several times a second, from any thread, while the render is under way. Once it
         * holds, the render ends with a {@link CancellationException}, and so do the statements that no other shares.
         */
        public Builder abandonedWhen(BooleanSupplier nobodyWaits) {
            isAbandoned = nobodyWaits;
            return this;
        }

        /**
         * Builds the request. Filters are matched with columns only when it is rendered.
         *
         * @throws InvalidInputException if it has more than {@link Filter#MAX_COUNT} filters, a negative page, or both bounds and a period expression
         */
        public RenderRequest build() {
            var faults = new Faults();
            faults.require(
                    filters.size() <= Filter.MAX_COUNT,
                    "filters",
                    "must hold at most " + Filter.MAX_COUNT + " filters");
            faults.allowText("search", search, Filter.MAX_VALUE_LENGTH);
            faults.require(
                    period == null || periodExpression == null,
                    "period",
                    "cannot be sent with periodFrom and periodTo");
            faults.require(page >= 0, "page", "must be 0 or greater");
            faults.throwIfAny();
            return new RenderRequest(this);
        }
    }
}
