package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.aggregate.RollUp;
import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.cache.ResultValue;
import dev.dashboards.application.internal.query.execute.QueryExecutor;
import dev.dashboards.application.internal.query.plan.Estimates;
import dev.dashboards.application.internal.query.plan.Planner;
import dev.dashboards.application.internal.query.plan.ScanQuarantine;
import dev.dashboards.application.internal.query.plan.StatisticsCache;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Scan;
import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.data.ScanResult;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plans and runs the aggregates that one render needs of one dataset. If a shared scan fails, they are retried apart.
 */
final class ScanCoordinator {
    private static final Logger LOG = LoggerFactory.getLogger(ScanCoordinator.class);

    /** What the coordinators of all renders share. */
    record Shared(ResultCache cache, StatisticsCache statistics, ScanQuarantine quarantine, Clock clock) {}

    /** What a statement gave, and how old its rows were if they came from a copy. */
    private record Dated<T>(T value, @Nullable Instant dataAsOf) {
        static <T> Dated<T> now(T value) {
            return new Dated<>(value, StatementContext.current().dataAsOf());
        }
    }

    private final Shared shared;
    private final QuerySource source;
    private final QueryExecutor executor;
    private final Dataset dataset;
    private final long dataVersion;
    private final Map<ScopedAggregate, List<InFlightRequest>> waiting = new LinkedHashMap<>();

    ScanCoordinator(Shared shared, QuerySource source, QueryExecutor executor, Dataset dataset, long dataVersion) {
        this.shared = shared;
        this.source = source;
        this.executor = executor;
        this.dataset = dataset;
        this.dataVersion = dataVersion;
    }

    void add(ScopedAggregate aggregate, InFlightRequest request) {
        waiting.computeIfAbsent(aggregate, first -> new ArrayList<>()).add(request);
    }

    void start() {
        List<ScopedAggregate> healthy = new ArrayList<>();
        List<ScopedAggregate> slow = new ArrayList<>();
        for (ScopedAggregate aggregate : waiting.keySet()) {
            ScanQuarantine.Reason reason =
                    shared.quarantine().reasonFor(dataset, aggregate).orElse(null);
            if (!canShare(aggregate) || (reason != null && reason != ScanQuarantine.Reason.SLOW)) {
                runAlone(aggregate);
            } else {
                (reason == null ? healthy : slow).add(aggregate);
            }
        }
        plan(healthy, true);
        plan(slow, false);
    }

    /** What cannot be merged is read at its own level. */
    private boolean canShare(ScopedAggregate aggregate) {
        Set<AggregateFunction> functions = source.functions();
        return aggregate.isMergeable()
                && functions.contains(AggregateFunction.COUNT)
                && aggregate.parts().stream()
                        .map(AggregateCall::function)
                        .allMatch(function -> functions.contains(function) && source.isExact(function));
    }

    /** Reserving time gives a shared scan only half of what is left, so that its aggregates can still be retried. */
    private void plan(List<ScopedAggregate> aggregates, boolean reservesTime) {
        if (aggregates.size() <= 1 && aggregates.stream().noneMatch(Planner::isWorthScanning)) {
            aggregates.forEach(this::runAlone);
            return;
        }
        submit(
                aggregates,
                timeLeft -> new Planner(dataset, estimates(() -> timeLeft.get().dividedBy(2))).plan(aggregates),
                steps -> steps.forEach(step -> step.scan()
                        .ifPresentOrElse(
                                scan -> runScan(scan, step.aggregates(), reservesTime),
                                () -> runAlone(step.aggregates().get(0)))),
                failure -> {
                    LOG.debug("Could not plan on {}.", dataset.query(), failure);
                    aggregates.forEach(this::runAlone);
                });
    }

    private Estimates estimates(Supplier<Duration> timeout) {
        return shared.statistics().of(dataset, new StatisticsCache.Provider() {
            @Override
            public Optional<ScanCost> estimateCost(Scope scope) {
                return source.estimateCost(scope, timeout.get());
            }

            @Override
            public OptionalLong estimateValues(Query query, Field field) {
                return source.estimateValues(query, field, timeout.get());
            }
        });
    }

    private void runScan(Scan scan, List<ScopedAggregate> aggregates, boolean reservesTime) {
        int divisor = reservesTime && aggregates.size() > 1 ? 2 : 1;
        submit(
                aggregates,
                timeLeft -> Dated.now(source.scan(scan, timeLeft.get().dividedBy(divisor))),
                dated -> {
                    ScanResult result = dated.value();
                    shared.statistics().learn(dataset, result);
                    if (!result.isComplete()) {
                        aggregates.forEach(this::runAlone);
                        return;
                    }
                    Instant readAt = shared.clock().instant();
                    shared.cache().putScan(result, dataVersion, readAt, dated.dataAsOf());
                    aggregates.forEach(aggregate -> complete(
                            aggregate,
                            new CachedResult(
                                    ResultValue.of(
                                            aggregate,
                                            RollUp.of(result, aggregate).orElseThrow()),
                                    readAt,
                                    dated.dataAsOf())));
                },
                failure -> {
                    if (aggregates.size() == 1) {
                        fail(aggregates.get(0), failure);
                    } else if (requestsFor(aggregates).stream()
                            .anyMatch(request -> !request.result().isDone())) {
                        LOG.info(
                                "A shared scan of {} failed, so its {} aggregates run apart: {}",
                                dataset.query(),
                                aggregates.size(),
                                failure.toString());
                        retryApart(aggregates);
                    }
                });
    }

    private void retryApart(List<ScopedAggregate> aggregates) {
        aggregates.forEach(aggregate -> shared.quarantine().add(dataset, aggregate, ScanQuarantine.Reason.CLASHES));
        var unused = CompletableFuture.allOf(requestsFor(aggregates).stream()
                        .map(InFlightRequest::result)
                        .toArray(CompletableFuture<?>[]::new))
                .exceptionally(someFailed -> {
                    aggregates.forEach(this::reviewQuarantine);
                    return null;
                });
        aggregates.forEach(this::runAlone);
    }

    /** Where some failed apart, the others are not to blame. */
    private void reviewQuarantine(ScopedAggregate aggregate) {
        var unused = requestsFor(List.of(aggregate)).get(0).result().whenComplete((result, failure) -> {
            if (failure == null) {
                shared.quarantine().release(dataset, aggregate);
            } else if (failure instanceof QueryTimeoutException) {
                shared.quarantine().add(dataset, aggregate, ScanQuarantine.Reason.SLOW);
            }
        });
    }

    private void runAlone(ScopedAggregate aggregate) {
        Scope scope =
                ((ScopedRequest.OfQuery) requestsFor(List.of(aggregate)).get(0).request()).scope();
        submit(
                List.of(aggregate),
                timeLeft -> Dated.now(readAlone(scope, aggregate, timeLeft)),
                result -> {
                    shared.quarantine().releaseIfFailing(dataset, aggregate);
                    complete(
                            aggregate,
                            new CachedResult(result.value(), shared.clock().instant(), result.dataAsOf()));
                },
                failure -> fail(aggregate, failure));
    }

    private ResultValue readAlone(Scope scope, ScopedAggregate aggregate, Supplier<Duration> timeLeft) {
        if (aggregate.original() instanceof GroupsRequest request) {
            Groups groups = source.groups(scope, request, timeLeft.get());
            shared.statistics().learn(dataset, aggregate, groups);
            return new ResultValue.OfGroups(groups);
        }
        AggregateResult result = new AggregateReader(source, scope, timeLeft).read(aggregate.request());
        shared.statistics().learn(dataset, aggregate, result);
        return new ResultValue.OfAggregates(result);
    }

    private void complete(ScopedAggregate aggregate, CachedResult result) {
        requestsFor(List.of(aggregate)).forEach(request -> request.complete(result.copy()));
    }

    private void fail(ScopedAggregate aggregate, Throwable failure) {
        if (!(failure instanceof QueryTimeoutException)) {
            shared.quarantine().add(dataset, aggregate, ScanQuarantine.Reason.FAILS);
        }
        requestsFor(List.of(aggregate)).forEach(request -> request.result().completeExceptionally(failure));
    }

    private <T> void submit(
            List<ScopedAggregate> aggregates,
            Function<Supplier<Duration>, T> work,
            Consumer<T> onResult,
            Consumer<Throwable> onFailure) {
        List<InFlightRequest> requests = requestsFor(aggregates);
        executor.submit(requests, () -> work.apply(requests.get(0)::remaining), onResult, onFailure);
    }

    private List<InFlightRequest> requestsFor(List<ScopedAggregate> aggregates) {
        return aggregates.stream()
                .flatMap(aggregate -> requireNonNull(waiting.get(aggregate)).stream())
                .toList();
    }
}
