package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.aggregate.RollUp;
import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.application.internal.query.execute.QueryExecutor;
import dev.dashboards.application.internal.query.execute.StatementTask;
import dev.dashboards.application.internal.query.plan.Planner;
import dev.dashboards.application.internal.query.plan.ScanQuarantine;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedAggregate;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.internal.data.Scan;
import dev.dashboards.domain.internal.data.Scans;
import dev.dashboards.domain.internal.data.Tally;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plans and runs the aggregates that one render wants of one base. */
public final class ScanCoordinator {
    private static final Logger LOG = LoggerFactory.getLogger(ScanCoordinator.class);

    private final Station station;
    private final QueryExecutor lane;
    private final Dataset base;

    /** Needs that differ only in where their conditions came from are one, and have several flights. */
    private final Map<ScopedAggregate, List<InFlightRequest>> flights = new LinkedHashMap<>();

    public ScanCoordinator(Station station, QueryExecutor lane, Dataset base, List<InFlightRequest> wanted) {
        this.station = station;
        this.lane = lane;
        this.base = base;
        for (InFlightRequest flight : wanted) {
            var question = (ScopedRequest.OfQuery) flight.question;
            flights.computeIfAbsent(
                            ScopedAggregate.of(question.scope(), (GroupsRequest) question.request()),
                            first -> new ArrayList<>())
                    .add(flight);
        }
    }

    public void start() {
        List<ScopedAggregate> sound = new ArrayList<>();
        List<ScopedAggregate> slow = new ArrayList<>();
        for (ScopedAggregate need : flights.keySet()) {
            ScanQuarantine.Trouble trouble = station.troubles().of(base, need).orElse(null);
            if (trouble == null) {
                sound.add(need);
            } else if (trouble == ScanQuarantine.Trouble.SLOW) {
                slow.add(need);
            } else {
                runAlone(need);
            }
        }
        plan(sound, true);
        plan(slow, false);
    }

    /** Keeping time back gives a shared scan only half of it, so that its aggregates can still be retried. */
    private void plan(List<ScopedAggregate> needs, boolean keepsTimeBack) {
        if (needs.size() <= 1 && needs.stream().noneMatch(Planner::mayTally)) {
            needs.forEach(this::runAlone);
            return;
        }
        start(
                needs,
                (source, timeout) -> new Planner(
                                base,
                                station.census()
                                        .of(base, source, () -> timeout.get().dividedBy(2)))
                        .plan(needs),
                steps -> steps.forEach(step -> step.scan()
                        .ifPresentOrElse(
                                scan -> runScan(scan, step.needs(), keepsTimeBack),
                                () -> runAlone(step.needs().get(0)))),
                failure -> {
                    LOG.debug("Could not plan on {}.", base.query(), failure);
                    needs.forEach(this::runAlone);
                });
    }

    private void runScan(Scan scan, List<ScopedAggregate> needs, boolean keepsTimeBack) {
        int shares = keepsTimeBack && needs.size() > 1 ? 2 : 1;
        start(
                needs,
                (source, timeout) ->
                        station.answer(source.tally(scan, timeout.get().dividedBy(shares))),
                found -> {
                    var tally = (Tally) found.value();
                    station.census().learn(base, tally);
                    if (tally.isComplete()) {
                        station.cache()
                                .shelve((ScopedRequest.OfQuery) flightsOf(needs).get(0).question, found);
                        needs.forEach(need -> land(
                                need, new CachedResult(RollUp.of(tally, need).orElseThrow(), found.readAt())));
                    } else {
                        needs.forEach(this::runAlone);
                    }
                },
                failure -> {
                    if (needs.size() == 1) {
                        fail(needs.get(0), failure);
                    } else if (flightsOf(needs).stream().anyMatch(flight -> !flight.answer.isDone())) {
                        LOG.info(
                                "A shared scan of {} failed, so its {} aggregates run apart: {}",
                                base.query(),
                                needs.size(),
                                failure.toString());
                        retryApart(needs);
                    }
                });
    }

    private void retryApart(List<ScopedAggregate> needs) {
        needs.forEach(need -> station.troubles().note(base, need, ScanQuarantine.Trouble.CLASHES));
        var unused = CompletableFuture.allOf(
                        flightsOf(needs).stream().map(flight -> flight.answer).toArray(CompletableFuture<?>[]::new))
                .exceptionally(someFailed -> {
                    needs.forEach(this::judge);
                    return null;
                });
        needs.forEach(this::runAlone);
    }

    /** Where some failed apart, the others are not to blame. */
    private void judge(ScopedAggregate need) {
        var unused = flightsOf(List.of(need)).get(0).answer.whenComplete((answer, failure) -> {
            if (failure == null) {
                station.troubles().forget(base, need);
            } else if (failure instanceof QueryTimeoutException) {
                station.troubles().note(base, need, ScanQuarantine.Trouble.SLOW);
            }
        });
    }

    private void runAlone(ScopedAggregate need) {
        Scope scope = ((ScopedRequest.OfQuery) flightsOf(List.of(need)).get(0).question).scope();
        start(
                List.of(need),
                (source, timeout) -> station.answer(source.groups(scope, need.request(), timeout.get())),
                answer -> {
                    station.census().learn(base, need, (Groups) answer.value());
                    station.troubles().worked(base, need);
                    land(need, answer);
                },
                failure -> fail(need, failure));
    }

    private void land(ScopedAggregate need, CachedResult answer) {
        flightsOf(List.of(need)).forEach(flight -> station.land(flight, answer));
    }

    private void fail(ScopedAggregate need, Throwable failure) {
        if (!(failure instanceof QueryTimeoutException)) {
            station.troubles().note(base, need, ScanQuarantine.Trouble.FAILS);
        }
        flightsOf(List.of(need)).forEach(flight -> flight.answer.completeExceptionally(failure));
    }

    private <T> void start(
            List<ScopedAggregate> needs,
            BiFunction<Scans, Supplier<Duration>, T> work,
            Consumer<T> onResult,
            Consumer<Throwable> onFailure) {
        List<InFlightRequest> served = flightsOf(needs);
        StatementTask.start(
                lane.turns(),
                station.executor(),
                served,
                cancellation -> work.apply((Scans) lane.until(cancellation), served.get(0)::remaining),
                onResult,
                onFailure);
    }

    private List<InFlightRequest> flightsOf(List<ScopedAggregate> needs) {
        return needs.stream()
                .flatMap(need -> requireNonNull(flights.get(need)).stream())
                .toList();
    }
}
