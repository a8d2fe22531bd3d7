package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.DataRequest;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.data.Slice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says which rows each of a widget's figures is made from, so that a viewer can ask for them.
 *
 * @param keys those that a figure has, in the order in which a viewer names them
 * @param measures by the names that a viewer can give; the first is the default
 */
@Beta
public record WidgetFigures(Slice slice, List<Dimension> keys, Map<String, MeasureExpression> measures) {
    /** The figures of a request for aggregates, whose measure has no name; empty for any other request. */
    static Optional<WidgetFigures> of(DataRequest<?> request) {
        if (request instanceof GroupsRequest groups) {
            return of(AggregateRequest.builder(groups).build());
        }
        return request instanceof AggregateRequest aggregate
                ? Optional.of(new WidgetFigures(
                        aggregate.slice(),
                        aggregate.finestKeys(),
                        Map.of("", aggregate.measures().get(0))))
                : Optional.empty();
    }
}
