package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A declared query as a renderer sees it: fields to look up and requests to build. Building one runs nothing. */
public final class WidgetQuery {

    private final Query query;
    private final Slice slice;
    private final BooleanSupplier geography;

    /**
     * Wraps a query.
     *
     * @param geography whether the query's source can read geography; asked only when a renderer wants to know
     */
    public WidgetQuery(Query query, BooleanSupplier geography) {
        this(query, Slice.of(query.name()), geography);
    }

    private WidgetQuery(Query query, Slice slice, BooleanSupplier geography) {
        this.query = query;
        this.slice = slice;
        this.geography = geography;
    }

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

    public Optional<Field> idField() {
        return query.idColumn().map(Column::field);
    }

    /** The field that a period narrows. */
    public Optional<Field> timeField() {
        return query.timeColumn().map(Column::field);
    }

    public boolean supportsGeography() {
        return geography.getAsBoolean();
    }

    /** The query with fewer rows. */
    public WidgetQuery where(Condition condition) {
        return new WidgetQuery(query, slice.where(condition), geography);
    }

    /** Groups by fields; by none for a total. */
    public Grouping groupBy(FieldRef... refs) {
        return groupBy(
                Arrays.stream(refs).map(ref -> GroupKey.of(plainField(ref))).toList());
    }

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

        public GroupsRequest count() {
            return measure(Measure.COUNT);
        }

        public GroupsRequest measure(Measure measure) {
            return new GroupsRequest(slice, keys, measure, 0, GroupsRequest.MAX_GROUPS);
        }
    }
}
