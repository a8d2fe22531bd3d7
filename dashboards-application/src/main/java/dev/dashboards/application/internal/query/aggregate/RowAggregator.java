package dev.dashboards.application.internal.query.aggregate;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.internal.capacity.ResultLimit;
import dev.dashboards.domain.query.Field;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Aggregates rows one at a time, for a request that a source cannot compute. What it keeps is bounded in bytes. */
public final class RowAggregator {
    private static final int BYTES_PER_CELL = 200;
    private static final int BYTES_PER_VALUE = 56;

    private final GroupAccumulator groups;
    private final List<Dimension> keys;
    private final List<Field> fields;
    private final ZoneId zone;
    private final StatementContext context = StatementContext.current();
    private long keptBytes;

    /** The rows must have passed the request's slice and scope. */
    public RowAggregator(AggregateRequest request, ZoneId zone) {
        this.groups = new GroupAccumulator(request);
        this.keys = request.finestKeys();
        this.zone = zone;
        this.fields = Stream.concat(
                        keys.stream().map(Dimension::field),
                        groups.parts().stream()
                                .flatMap(part -> Stream.concat(
                                        Stream.ofNullable(part.field()),
                                        part.conditions().stream().map(Condition::field))))
                .distinct()
                .toList();
    }

    /** The fields that it reads; none if it only counts. */
    public List<Field> fields() {
        return fields;
    }

    public void add(Function<Field, @Nullable Object> row) {
        List<@Nullable Object> keyValues = new ArrayList<>(keys.size());
        keys.forEach(key -> keyValues.add(key.keyOf(row.apply(key.field()), zone)));
        int cellsBefore = groups.cellCount();
        PartialAggregate cell = groups.cellAt(new Row(keyValues));
        if (groups.cellCount() > cellsBefore) {
            charge(BYTES_PER_CELL + (long) BYTES_PER_VALUE * groups.parts().size());
            keyValues.forEach(this::chargeFor);
        }
        for (int i = 0; i < groups.parts().size(); i++) {
            AggregateCall part = groups.parts().get(i);
            Field field = part.field();
            if (part.conditions().stream().allMatch(condition -> condition.matches(row.apply(condition.field())))) {
                Object input = part.inputOf(field == null ? null : row.apply(field), zone);
                if (input != null && cell.addInput(i, input)) {
                    chargeFor(input);
                }
            }
        }
    }

    public GroupAccumulator groups() {
        return groups;
    }

    private void chargeFor(@Nullable Object value) {
        charge(BYTES_PER_VALUE + (value instanceof String text ? 2L * text.length() : 0));
    }

    private void charge(long bytes) {
        keptBytes += bytes;
        if (keptBytes > ResultLimit.BYTES) {
            throw ResultLimit.exceededByWidget();
        }
        context.charge(bytes);
    }
}
