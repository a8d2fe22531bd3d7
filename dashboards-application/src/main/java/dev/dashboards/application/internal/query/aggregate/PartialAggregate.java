package dev.dashboards.application.internal.query.aggregate;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.internal.data.PartLayout;
import dev.dashboards.domain.query.AggregateFunction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one group's rows so far: a value for each part that merges, and the inputs themselves for any other.
 */
final class PartialAggregate {
    private final PartLayout layout;
    private final List<@Nullable BigDecimal> merged;
    private @Nullable Map<Integer, Collection<Object>> inputs;

    PartialAggregate(PartLayout layout) {
        this.layout = layout;
        this.merged = layout.empty();
    }

    void addValues(List<@Nullable BigDecimal> partValues) {
        layout.merge(merged, partValues);
    }

    /** Adds one row's input to a part, and returns whether the input itself had to be kept. */
    boolean addInput(int partIndex, Object input) {
        AggregateFunction function = layout.parts().get(partIndex).function();
        if (!function.isMergeable()) {
            return inputsOf(partIndex).add(input);
        }
        merged.set(partIndex, function.merge(merged.get(partIndex), function.apply(List.of(input), null)));
        return false;
    }

    void addAll(PartialAggregate other) {
        addValues(other.merged);
        if (other.inputs != null) {
            other.inputs.forEach((index, values) -> inputsOf(index).addAll(values));
        }
    }

    /** The value of each part. */
    List<@Nullable BigDecimal> partValues() {
        if (inputs == null) {
            return merged;
        }
        List<@Nullable BigDecimal> values = new ArrayList<>(merged);
        inputs.forEach((index, all) -> {
            AggregateCall part = layout.parts().get(index);
            values.set(index, part.function().apply(all, part.fraction()));
        });
        return values;
    }

    private Collection<Object> inputsOf(int partIndex) {
        if (inputs == null) {
            inputs = new HashMap<>();
        }
        return inputs.computeIfAbsent(
                partIndex,
                first -> layout.parts().get(partIndex).function().ignoresDuplicates()
                        ? new HashSet<>()
                        : new ArrayList<>());
    }
}
