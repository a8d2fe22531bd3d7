package dev.dashboards.domain.internal.data;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.MeasureExpression;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The partial aggregates behind a request's figures, in a fixed order, and the way from their values back to the
 * figures.
 */
public final class PartLayout {
    private final List<AggregateCall> parts;
    private final List<MeasureExpression> measures;
    // By identity, since a call with conditions is slow to hash and is looked up once for each group.
    private final IdentityHashMap<AggregateCall, int[]> partIndexes = new IdentityHashMap<>();

    /** For one thread. A request of constants alone still gets a part, so that its statement has a column. */
    public PartLayout(AggregateRequest request) {
        List<AggregateCall> needed = request.parts();
        this.parts = needed.isEmpty() ? List.of(AggregateCall.COUNT) : needed;
        this.measures = request.measures();
    }

    public List<AggregateCall> parts() {
        return parts;
    }

    public boolean isMergeable() {
        return parts.stream().allMatch(part -> part.function().isMergeable());
    }

    /** The value of each of the request's measures. */
    public List<@Nullable BigDecimal> finish(List<@Nullable BigDecimal> partValues) {
        List<@Nullable BigDecimal> values = new ArrayList<>(measures.size());
        for (MeasureExpression measure : measures) {
            values.add(evaluate(measure, partValues));
        }
        return Collections.unmodifiableList(values);
    }

    public @Nullable BigDecimal evaluate(MeasureExpression measure, List<@Nullable BigDecimal> partValues) {
        return measure.evaluate(call -> {
            int[] indexes = partIndexes.computeIfAbsent(
                    call,
                    first -> call.parts().stream().mapToInt(parts::indexOf).toArray());
            List<@Nullable BigDecimal> own = new ArrayList<>(indexes.length);
            for (int index : indexes) {
                own.add(partValues.get(index));
            }
            return call.function().finish(own);
        });
    }

    /** The parts' values over no rows, as a list to {@link #merge} into. */
    public List<@Nullable BigDecimal> empty() {
        return new ArrayList<>(Collections.nCopies(parts.size(), null));
    }

    public void merge(List<@Nullable BigDecimal> into, List<@Nullable BigDecimal> partValues) {
        for (int i = 0; i < parts.size(); i++) {
            into.set(i, parts.get(i).function().merge(into.get(i), partValues.get(i)));
        }
    }
}
