package dev.dashboards.application.internal.query;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.InFlightRequest;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.execute.Deadline;
import dev.dashboards.application.internal.query.execute.FairLimiter;
import dev.dashboards.application.internal.query.execute.QueryExecutor;
import dev.dashboards.application.internal.query.execute.StatementTask;
import dev.dashboards.application.internal.query.plan.ScanQuarantine;
import dev.dashboards.application.internal.query.plan.StatisticsCache;
import dev.dashboards.application.internal.query.scope.DataVersions;
import dev.dashboards.application.internal.query.scope.Dataset;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Telemetry;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.data.Cancellation;
import dev.dashboards.domain.internal.data.ScanSource;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers the questions of all renders. Equal questions that are open at the same time share one statement. */
public final class QueryEngine {
    private final Map<String, QueryExecutor> lanes = new HashMap<>();
    private final FairLimiter unbounded = new FairLimiter(Integer.MAX_VALUE);
    private final Map<ScopedRequest, InFlightRequest> inFlight = new ConcurrentHashMap<>();
    private final @Nullable Telemetry telemetry;
    private final DataVersions dataVersions;
    private final Station station;

    public QueryEngine(
            Map<String, QuerySource> sources,
            @Nullable Telemetry telemetry,
            ResultCache cache,
            DataVersions dataVersions,
            Executor executor,
            Clock clock) {
        var bySource = new IdentityHashMap<QuerySource, QueryExecutor>();
        sources.forEach((name, source) -> lanes.put(name, bySource.computeIfAbsent(source, QueryExecutor::of)));
        this.telemetry = telemetry;
        this.dataVersions = dataVersions;
        this.station = new Station(executor, cache, new StatisticsCache(clock), new ScanQuarantine(clock), clock);
    }

    public ResultCache cache() {
        return station.cache();
    }

    public DataVersions dataVersions() {
        return dataVersions;
    }

    public Map<String, Integer> runningStatements() {
        return bySource(FairLimiter::running);
    }

    public Map<String, Integer> waitingStatements() {
        return bySource(FairLimiter::waiting);
    }

    /** Whether asking again would give this very answer. */
    public boolean isCurrent(ScopedRequest question, CachedResult answer) {
        return cache().holds(question, answer)
                && !(question instanceof ScopedRequest.OfQuery asked
                        && asked.dataVersion() != dataVersions.of(asked.scope()));
    }

    /** Hands over every row on the calling thread, once it is the tenant's turn. */
    public void forEachRow(String tenant, Scope scope, RowsRequest request, Deadline deadline, Consumer<Row> action)
            throws ExecutionException {
        QueryExecutor lane = laneOf(scope);
        CompletableFuture<FairLimiter.Turn> ticket = lane.turns().take(tenant);
        try (MemoryAccount.Part memory = deadline.memory().openPart()) {
            deadline.await(ticket);
            var cancellation = new Cancellation();
            cancellation.chargeTo(memory);
            Runnable forget = deadline.onClose(() -> StatementTask.cancelOn(station.executor(), cancellation));
            lane.until(cancellation).forEachRow(scope, request, deadline.remaining(), action);
            forget.run();
        } finally {
            if (!ticket.cancel(false)) {
                ticket.join().close();
            }
        }
    }

    public @Nullable CachedResult cached(ScopedRequest question) {
        CachedResult answer = cache().answerTo(question);
        return answer == null
                        && question instanceof ScopedRequest.OfQuery asked
                        && asked.request() instanceof GroupsRequest groups
                ? cache().rollUp(asked, groups)
                : answer;
    }

    /** Gets the answers that one render lacks, planning together those that no other render is getting. */
    public Map<ScopedRequest, CompletableFuture<CachedResult>> fetch(
            Collection<ScopedRequest> questions, String tenant, boolean fresh, Deadline deadline) {
        Map<ScopedRequest, CompletableFuture<CachedResult>> answers = new HashMap<>();
        List<InFlightRequest> joined = new ArrayList<>();
        List<InFlightRequest> own = new ArrayList<>();
        // In one step, or two viewers of a dashboard could each take half of its questions, and scan twice.
        synchronized (this) {
            for (ScopedRequest question : questions) {
                InFlightRequest flight = inFlight.get(question);
                if (flight == null || !mayShare(flight, deadline.memory()) || !flight.join()) {
                    CachedResult landed = fresh ? null : cache().answerTo(question);
                    if (landed != null) {
                        answers.put(question, CompletableFuture.completedFuture(landed));
                        continue;
                    }
                    flight = open(question, deadline);
                    own.add(flight);
                }
                joined.add(flight);
                answers.put(question, flight.answer);
            }
        }
        for (InFlightRequest flight : joined) {
            deadline.untilDone(flight.answer, flight::leave);
            flight.queueFor(tenant);
        }
        dispatch(own);
        return answers;
    }

    /** A render that has waited for memory, or that is not budgeted, must not fail for another's lack of it. */
    private static boolean mayShare(InFlightRequest flight, MemoryAccount memory) {
        return flight.memory.budget() == null || (memory.budget() != null && !memory.isPrepaid());
    }

    private InFlightRequest open(ScopedRequest question, Deadline deadline) {
        var flight = new InFlightRequest(question, deadline.endNanos(), deadline.memory());
        flight.join();
        inFlight.put(question, flight);
        var unused = flight.answer.whenComplete((answer, failure) -> inFlight.remove(question, flight));
        return flight;
    }

    private void dispatch(List<InFlightRequest> flights) {
        record Together(QueryExecutor lane, Dataset base, long dataVersion) {}
        Map<Together, List<InFlightRequest>> aggregates = new LinkedHashMap<>();
        List<InFlightRequest> others = new ArrayList<>();
        for (InFlightRequest flight : flights) {
            if (flight.question instanceof ScopedRequest.OfQuery asked
                    && asked.request() instanceof GroupsRequest
                    && laneOf(asked.scope()).source() instanceof ScanSource) {
                aggregates
                        .computeIfAbsent(
                                new Together(laneOf(asked.scope()), Dataset.of(asked.scope()), asked.dataVersion()),
                                first -> new ArrayList<>())
                        .add(flight);
            } else {
                others.add(flight);
            }
        }
        aggregates.forEach(
                (together, wanted) -> new ScanCoordinator(station, together.lane(), together.base(), wanted).start());
        others.forEach(this::runAlone);
    }

    private void runAlone(InFlightRequest flight) {
        StatementTask.start(
                flight.question instanceof ScopedRequest.OfQuery asked
                        ? laneOf(asked.scope()).turns()
                        : unbounded,
                station.executor(),
                List.of(flight),
                cancellation -> station.answer(read(flight, cancellation)),
                answer -> station.land(flight, answer),
                flight.answer::completeExceptionally);
    }

    private Object read(InFlightRequest flight, Cancellation cancellation) {
        if (flight.question instanceof ScopedRequest.OfQuery asked) {
            return asked.request().runOn(laneOf(asked.scope()).until(cancellation), asked.scope(), flight.remaining());
        }
        var asked = (ScopedRequest.OfTelemetry) flight.question;
        return requireNonNull(telemetry).read(asked.tenant(), asked.request(), asked.period());
    }

    private Map<String, Integer> bySource(ToIntFunction<FairLimiter> count) {
        return lanes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        lane -> count.applyAsInt(lane.getValue().turns())));
    }

    private QueryExecutor laneOf(Scope scope) {
        return requireNonNull(lanes.get(scope.query().source()));
    }
}
