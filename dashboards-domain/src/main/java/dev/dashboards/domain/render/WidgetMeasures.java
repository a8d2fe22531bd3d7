package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupFilter;
import dev.dashboards.domain.data.MeasureExpression;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A widget's measures, ready to be asked for.
 *
 * @param query the one that they read, with the refresh hint of the most changeable among them
 * @param all in the order of the config, with those that are hidden
 */
@Beta
public record WidgetMeasures(WidgetQuery query, List<WidgetMeasure> all, List<GroupFilter> having) {
    /** Those that are not hidden, of which there is at least one. */
    public List<WidgetMeasure> visible() {
        return all.stream().filter(measure -> !measure.spec().hidden()).toList();
    }

    /** Finds a measure, hidden or not, ignoring case. */
    public Optional<WidgetMeasure> named(String name) {
        return all.stream()
                .filter(measure -> measure.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Starts a request for the plain value of each {@link #visible} measure, in their order. It has no {@link #having}
     * yet.
     */
    public AggregateRequest.Builder aggregate(List<? extends Dimension> keys) {
        List<MeasureExpression> figures =
                visible().stream().map(WidgetMeasure::expression).toList();
        // Without keys no group can vanish, so what all measures filter by can narrow the rows, and use an index.
        Set<Condition> common = new LinkedHashSet<>();
        if (keys.isEmpty()) {
            List<AggregateCall> calls =
                    figures.stream().flatMap(MeasureExpression::calls).toList();
            calls.stream().findFirst().ifPresent(first -> common.addAll(first.conditions()));
            calls.forEach(call -> common.retainAll(call.conditions()));
        }
        WidgetQuery rows = query;
        for (Condition condition : common) {
            rows = rows.where(condition);
        }
        return rows.aggregate()
                .keys(keys)
                .measures(figures.stream()
                        .map(figure -> figure.mapCalls(call -> call.without(common)))
                        .toList());
    }

    /** Its visible measures by these keys, for {@link Rendering#showing}. */
    public WidgetFigures figuresBy(List<Dimension> keys) {
        Map<String, MeasureExpression> named = new LinkedHashMap<>();
        visible().forEach(measure -> named.put(measure.name(), measure.expression()));
        return new WidgetFigures(query.slice(), keys, named);
    }
}
