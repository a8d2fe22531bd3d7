package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.time.TimeBucket;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A declared query as a renderer sees it: fields to look up and requests to build. Building one runs nothing. */
public final class WidgetQuery {

    private final Query query;
    private final Slice slice;
    private final BooleanSupplier geography;
    private final @Nullable Field timeField;
    private final @Nullable TimeBucket requestedBucket;

    /**
     * Wraps a query.
     *
     * @param geography whether the query's source can read geography; asked only when a renderer wants to know
     */
    public WidgetQuery(Query query, BooleanSupplier geography) {
        this(
                query,
                Slice.of(query.name()),
                geography,
                query.timeColumn().map(Column::field).orElse(null));
    }

    /**
     * Wraps some rows of a query.
     *
     * @param timeField the field that a period narrows; null if there is none
     */
    @Beta
    public WidgetQuery(Query query, Slice slice, BooleanSupplier geography, @Nullable Field timeField) {
        this(query, slice, geography, timeField, null);
    }

    private WidgetQuery(
            Query query,
            Slice slice,
            BooleanSupplier geography,
            @Nullable Field timeField,
            @Nullable TimeBucket requestedBucket) {
        this.requestedBucket = requestedBucket;
        this.timeField = timeField;
        this.query = query;
        this.slice = slice;
        this.geography = geography;
    }

    /** All declared columns, in their order. */
    public List<Field> fields() {
        return query.columns().stream().map(Column::field).toList();
    }

    /** Looks a field up, ignoring case. An unknown one makes the widget's config invalid. */
    public Field field(FieldRef ref) {
        return query.column(ref.name())
                .map(Column::field)
                .orElseThrow(() -> ref.invalid("is not a column of " + query.name()));
    }

    /** Like {@link #field}, but refuses a geography, which can be neither shown as text, ordered nor grouped. */
    public Field plainField(FieldRef ref) {
        Field field = field(ref);
        if (field.type() == ColumnType.GEOGRAPHY) {
            throw ref.invalid("is a geography, which only a map can place");
        }
        return field;
    }

    /**
     * Looks up a key to group by: a field, optionally followed by a colon and a time bucket ({@code OrderDate:Month}),
     * a part of the date ({@code OrderDate:DayOfWeek}) or the width of bins ({@code Quantity:50}). A declared name that holds a colon wins. A bucket is {@linkplain #atRequestedBucket replaced by the request's}.
     */
    @Beta
    public Dimension key(FieldRef ref) {
        int colon = ref.name().lastIndexOf(':');
        if (colon < 0 || query.column(ref.name()).isPresent()) {
            return GroupKey.of(plainField(ref));
        }
        return atRequestedBucket(KeySuffix.apply(
                ref,
                plainField(new FieldRef(
                        ref.member(), ref.name().substring(0, colon).strip())),
                ref.name().substring(colon + 1).strip()));
    }

    /** The key with the render request's {@code timeBucket} in place of its own, if both have one. */
    @Beta
    public Dimension atRequestedBucket(Dimension key) {
        return requestedBucket != null && key instanceof GroupKey time && time.bucket() != null
                ? new GroupKey(time.field(), requestedBucket)
                : key;
    }

    /** The query under a render request's {@code timeBucket}. With null, keys keep their own buckets. */
    @Beta
    public WidgetQuery withRequestedBucket(@Nullable TimeBucket bucket) {
        return new WidgetQuery(query, slice, geography, timeField, bucket);
    }

    /** Like {@link #plainField}, but also refuses a field that requests cannot filter by. */
    @Beta
    public Field filterableField(FieldRef ref) {
        Field field = plainField(ref);
        if (query.column(field.name()).filter(Column::filterable).isEmpty()) {
            throw ref.invalid("is not filterable");
        }
        return field;
    }

    /** The field that identifies a row, if the host declared one. */
    public Optional<Field> idField() {
        return query.idColumn().map(Column::field);
    }

    /** The field that a period narrows: the widget's own {@code timeField}, or else the query's. */
    public Optional<Field> timeField() {
        return Optional.ofNullable(timeField);
    }

    /** Whether the source can read geography. Asking may take a statement, and keeps the snapshot from being reused. */
    public boolean supportsGeography() {
        return geography.getAsBoolean();
    }

    Slice slice() {
        return slice;
    }

    /** The query with fewer rows. */
    public WidgetQuery where(Condition condition) {
        return new WidgetQuery(query, slice.where(condition), geography, timeField, requestedBucket);
    }

    /** Groups by fields; by none for a total. */
    public Grouping groupBy(FieldRef... refs) {
        return groupBy(
                Arrays.stream(refs).map(ref -> GroupKey.of(plainField(ref))).toList());
    }

    /** Groups by keys, which may be time buckets. */
    public Grouping groupBy(List<GroupKey> keys) {
        return new Grouping(slice, keys);
    }

    /** Starts a request for several figures, with any keys, tests, order and totals. */
    @Beta
    public AggregateRequest.Builder aggregate() {
        return AggregateRequest.builder(slice);
    }

    /** Asks for rows, as many as one request can hold. */
    public RowsRequest rows(List<Field> fields) {
        return new RowsRequest(slice, fields, List.of(), 0, RowsRequest.MAX_ROWS);
    }

    /** Rows in groups, waiting for the figure to compute. */
    public static final class Grouping {

        private final Slice slice;
        private final List<GroupKey> keys;

        private Grouping(Slice slice, List<GroupKey> keys) {
            this.slice = slice;
            this.keys = List.copyOf(keys);
        }

        /** Asks for the number of rows in each group. */
        public GroupsRequest count() {
            return measure(Measure.COUNT);
        }

        /** Asks for one figure for each group, for as many groups as one request can hold. */
        public GroupsRequest measure(Measure measure) {
            return new GroupsRequest(slice, keys, measure, 0, GroupsRequest.MAX_GROUPS);
        }
    }
}
