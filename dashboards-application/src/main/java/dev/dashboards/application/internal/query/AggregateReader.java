package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.application.internal.query.aggregate.GroupAccumulator;
import dev.dashboards.application.internal.query.aggregate.RowAggregator;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.data.PartLayout;
import dev.dashboards.domain.internal.number.Decimals;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one aggregate by itself, through the best that its source offers: the whole request, a scan, plain groups, or
 * at worst every row.
 */
public record AggregateReader(QuerySource source, Scope scope, Supplier<Duration> timeLeft) {
    public AggregateResult read(AggregateRequest request) {
        return source.aggregate(scope, request, timeLeft.get())
                .or(() -> byScan(request))
                .map(result -> result.withEstimated(estimatedOf(request)))
                .or(() -> byGroups(request))
                .orElseGet(() -> byRows(request, row -> true, List.of()));
    }

    private Set<AggregateFunction> estimatedOf(AggregateRequest request) {
        return request.parts().stream()
                .map(AggregateCall::function)
                .filter(function -> !source.isExact(function))
                .collect(Collectors.toSet());
    }

    private Optional<AggregateResult> byScan(AggregateRequest request) {
        var layout = new PartLayout(request);
        if (!canScan(layout) || (!layout.isMergeable() && request.series().isPresent())) {
            return Optional.empty();
        }
        ScanResult scanned = source.scan(
                new Scan(
                        scope.where(request.slice().conditions()),
                        List.of(),
                        request.finestKeys(),
                        layout.parts(),
                        AggregateRequest.MAX_GROUPS),
                timeLeft.get());
        if (!scanned.isComplete()) {
            return Optional.empty();
        }
        var groups = new GroupAccumulator(
                layout.isMergeable()
                        ? request
                        : request.toBuilder().withTotal(false).withOther(false).build());
        scanned.cells().forEach(cell -> groups.add(cell.keys(), cell.values()));
        AggregateResult result = groups.toResult();
        return Optional.of(
                layout.isMergeable()
                        ? result
                        : withSummary(
                                request,
                                result,
                                result.groups().size() < scanned.cells().size()));
    }

    private boolean canScan(PartLayout layout) {
        return layout.parts().stream().map(AggregateCall::function).allMatch(source.functions()::contains);
    }

    /** One call for each part. Where the source must cut the groups, one call for the whole request does better. */
    private Optional<AggregateResult> byGroups(AggregateRequest request) {
        Optional<GroupsRequest> whole = GroupsRequests.forWhole(request);
        if (whole.isEmpty() || request.wantsTotal() || request.wantsOther()) {
            Optional<AggregateResult> merged =
                    canScan(new PartLayout(request)) ? Optional.empty() : byGroupsOfEachPart(request);
            if (merged.isPresent()) {
                return merged;
            }
        }
        return whole.map(plain -> {
            Groups groups = source.groups(scope, plain, timeLeft.get());
            boolean isCut = groups.truncated() || groups.all().size() > request.limit();
            return withSummary(
                    request,
                    AggregateResult.of(
                            groups.all().stream()
                                    .limit(request.limit())
                                    .map(group -> new AggregateResult.Group(
                                            group.keys(), Collections.singletonList(group.value())))
                                    .toList(),
                            isCut),
                    isCut);
        });
    }

    private Optional<AggregateResult> byGroupsOfEachPart(AggregateRequest request) {
        var layout = new PartLayout(request);
        List<GroupsRequest> calls =
                GroupsRequests.forParts(request, layout.parts()).orElse(null);
        if (calls == null) {
            return Optional.empty();
        }
        var groups = new GroupAccumulator(request);
        for (int i = 0; i < calls.size(); i++) {
            Groups found = source.groups(scope, calls.get(i), timeLeft.get());
            if (found.truncated()) {
                return Optional.empty();
            }
            for (Groups.Group group : found.all()) {
                List<@Nullable BigDecimal> values = layout.empty();
                if (i < values.size()) {
                    values.set(i, group.value());
                }
                groups.add(group.keys(), values);
            }
        }
        return Optional.of(groups.toResult());
    }

    /** Reads the total and the other groups' figures at their own level. */
    private AggregateResult withSummary(AggregateRequest request, AggregateResult result, boolean hasOthers) {
        List<@Nullable BigDecimal> total =
                request.wantsTotal() ? read(request.overAllRows()).values() : null;
        return result.withSummary(
                total, request.wantsOther() && hasOthers ? otherOf(request, result, total) : null, result.groupCount());
    }

    private List<@Nullable BigDecimal> otherOf(
            AggregateRequest request, AggregateResult shown, @Nullable List<@Nullable BigDecimal> total) {
        boolean isAdditive = request.measures().size() == 1
                && request.measures().get(0) instanceof AggregateCall call
                && (call.function() == AggregateFunction.COUNT || call.function() == AggregateFunction.SUM);
        if (total != null && isAdditive) {
            return Collections.singletonList(Decimals.plain(shown.groups().stream()
                    .map(group -> requireNonNullElse(group.values().get(0), BigDecimal.ZERO))
                    .reduce(requireNonNullElse(total.get(0), BigDecimal.ZERO), BigDecimal::subtract)));
        }
        Dimension key = request.keys().get(0);
        Set<Row> shownKeys =
                shown.groups().stream().map(AggregateResult.Group::keys).collect(Collectors.toSet());
        return byRows(
                        request.overAllRows(),
                        row -> !shownKeys.contains(Row.of(key.keyOf(row.apply(key.field()), scope.zone()))),
                        List.of(key.field()))
                .values();
    }

    private AggregateResult byRows(
            AggregateRequest request, Predicate<Function<Field, @Nullable Object>> test, List<Field> tested) {
        var aggregator = new RowAggregator(request, scope.zone());
        List<Field> needed = Stream.concat(aggregator.fields().stream(), tested.stream())
                .distinct()
                .toList();
        List<Field> fields =
                needed.isEmpty() ? List.of(scope.query().columns().get(0).field()) : needed;
        source.forEachRow(scope, new RowsRequest(request.slice(), fields, List.of(), 0, 1), timeLeft.get(), row -> {
            Function<Field, @Nullable Object> values = field -> row.get(fields.indexOf(field));
            if (test.test(values)) {
                aggregator.add(values);
            }
        });
        return aggregator.groups().toResult();
    }
}
