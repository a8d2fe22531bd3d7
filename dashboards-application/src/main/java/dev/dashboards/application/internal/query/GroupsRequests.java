package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Translates an {@link AggregateRequest} for a source that only has {@link QuerySource#groups}. Empty where that cannot
 * say it.
 */
final class GroupsRequests {
    private GroupsRequests() {}

    /**
     * One call that gives the request's groups. Under {@code top} it gives one more, which shows that there are more.
     */
    static Optional<GroupsRequest> forWhole(AggregateRequest request) {
        if (request.measures().size() > 1
                || !(request.measures().get(0) instanceof AggregateCall call)
                || !call.conditions().isEmpty()
                || !request.having().isEmpty()
                || request.offset() > 0
                || request.wantsGroupCount()
                || request.series().isPresent()) {
            return Optional.empty();
        }
        boolean isTop =
                request.keys().size() == 1 && request.order().equals(List.of(new GroupOrder.ByMeasure(call, true)));
        if (!isTop && !request.order().isEmpty()) {
            return Optional.empty();
        }
        return forCall(request, call)
                .map(plain -> isTop
                        ? plain.withTop(request.limit() + 1)
                        : plain.withLimit(request.keys().isEmpty() ? 1 : request.limit()));
    }

    /** One call for each part, followed by a count if the parts' own conditions could hide a group. */
    static Optional<List<GroupsRequest>> forParts(AggregateRequest request, List<AggregateCall> parts) {
        List<AggregateCall> calls = new ArrayList<>(parts);
        calls.replaceAll(part -> part.function() == AggregateFunction.COUNT_VALUES
                ? AggregateCall.COUNT
                        .where(part.conditions())
                        .where(List.of(Condition.of(requireNonNull(part.field()), Operator.IS_NOT_NULL)))
                : part);
        if (!request.keys().isEmpty()
                && calls.stream().noneMatch(call -> call.conditions().isEmpty())) {
            calls.add(AggregateCall.COUNT);
        }
        List<GroupsRequest> translated =
                calls.stream().flatMap(call -> forCall(request, call).stream()).toList();
        return translated.size() == calls.size() ? Optional.of(translated) : Optional.empty();
    }

    private static Optional<GroupsRequest> forCall(AggregateRequest request, AggregateCall call) {
        List<GroupKey> keys = new ArrayList<>();
        for (Dimension key : request.finestKeys()) {
            if (!(key instanceof GroupKey plain)) {
                return Optional.empty();
            }
            keys.add(plain);
        }
        return call.function()
                .asAggregation()
                .map(aggregation -> new GroupsRequest(
                        request.slice().where(call.conditions()),
                        keys,
                        new Measure(aggregation, call.field()),
                        0,
                        GroupsRequest.MAX_GROUPS));
    }
}
