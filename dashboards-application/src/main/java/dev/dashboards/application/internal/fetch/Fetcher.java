package dev.dashboards.application.internal.fetch;

import static java.util.Objects.requireNonNull;

import dev.dashboards.application.internal.plan.Base;
import dev.dashboards.application.internal.plan.Census;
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
public final class Fetcher {
    private final Map<String, Lane> lanes = new HashMap<>();
    private final Turns unbounded = new Turns(Integer.MAX_VALUE);
    private final Map<Question, Flight> inFlight = new ConcurrentHashMap<>();
    private final @Nullable Telemetry telemetry;
    private final Generations generations;
    private final Station station;

    public Fetcher(
            Map<String, QuerySource> sources,
            @Nullable Telemetry telemetry,
            ResultCache cache,
            Generations generations,
            Executor executor,
            Clock clock) {
        var bySource = new IdentityHashMap<QuerySource, Lane>();
        sources.forEach((name, source) -> lanes.put(name, bySource.computeIfAbsent(source, Lane::of)));
        this.telemetry = telemetry;
        this.generations = generations;
        this.station = new Station(executor, cache, new Census(clock), new Troubles(clock), clock);
    }

    public ResultCache cache() {
        return station.cache();
    }

    public Generations generations() {
        return generations;
    }

    public Map<String, Integer> runningStatements() {
        return bySource(Turns::running);
    }

    public Map<String, Integer> waitingStatements() {
        return bySource(Turns::waiting);
    }

    /** Whether asking again would give this very answer. */
    public boolean isCurrent(Question question, Answer answer) {
        return cache().holds(question, answer)
                && !(question instanceof Question.OfQuery asked && asked.generation() != generations.of(asked.scope()));
    }

    /** Hands over every row on the calling thread, once it is the tenant's turn. */
    public void forEachRow(String tenant, Scope scope, RowsRequest request, Deadline deadline, Consumer<Row> action)
            throws ExecutionException {
        Lane lane = laneOf(scope);
        CompletableFuture<Turns.Turn> ticket = lane.turns().take(tenant);
        try (MemoryAccount.Part memory = deadline.memory().openPart()) {
            deadline.await(ticket);
            var cancellation = new Cancellation();
            cancellation.chargeTo(memory);
            Runnable forget = deadline.onClose(() -> Job.cancelOn(station.executor(), cancellation));
            lane.until(cancellation).forEachRow(scope, request, deadline.remaining(), action);
            forget.run();
        } finally {
            if (!ticket.cancel(false)) {
                ticket.join().close();
            }
        }
    }

    @Nullable
    Answer cached(Question question) {
        Answer answer = cache().answerTo(question);
        return answer == null
                        && question instanceof Question.OfQuery asked
                        && asked.request() instanceof GroupsRequest groups
                ? cache().rollUp(asked, groups)
                : answer;
    }

    /** Gets the answers that one render lacks, planning together those that no other render is getting. */
    Map<Question, CompletableFuture<Answer>> fetch(
            Collection<Question> questions, String tenant, boolean fresh, Deadline deadline) {
        Map<Question, CompletableFuture<Answer>> answers = new HashMap<>();
        List<Flight> joined = new ArrayList<>();
        List<Flight> own = new ArrayList<>();
        // In one step, or two viewers of a dashboard could each take half of its questions, and scan twice.
        synchronized (this) {
            for (Question question : questions) {
                Flight flight = inFlight.get(question);
                if (flight == null || !mayShare(flight, deadline.memory()) || !flight.join()) {
                    Answer landed = fresh ? null : cache().answerTo(question);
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
        for (Flight flight : joined) {
            deadline.untilDone(flight.answer, flight::leave);
            flight.queueFor(tenant);
        }
        dispatch(own);
        return answers;
    }

    /** A render that has waited for memory, or that is not budgeted, must not fail for another's lack of it. */
    private static boolean mayShare(Flight flight, MemoryAccount memory) {
        return flight.memory.budget() == null || (memory.budget() != null && !memory.isPrepaid());
    }

    private Flight open(Question question, Deadline deadline) {
        var flight = new Flight(question, deadline.endNanos(), deadline.memory());
        flight.join();
        inFlight.put(question, flight);
        var unused = flight.answer.whenComplete((answer, failure) -> inFlight.remove(question, flight));
        return flight;
    }

    private void dispatch(List<Flight> flights) {
        record Together(Lane lane, Base base, long generation) {}
        Map<Together, List<Flight>> aggregates = new LinkedHashMap<>();
        List<Flight> others = new ArrayList<>();
        for (Flight flight : flights) {
            if (flight.question instanceof Question.OfQuery asked
                    && asked.request() instanceof GroupsRequest
                    && laneOf(asked.scope()).source() instanceof ScanSource) {
                aggregates
                        .computeIfAbsent(
                                new Together(laneOf(asked.scope()), Base.of(asked.scope()), asked.generation()),
                                first -> new ArrayList<>())
                        .add(flight);
            } else {
                others.add(flight);
            }
        }
        aggregates.forEach((together, wanted) -> new Fusion(station, together.lane(), together.base(), wanted).start());
        others.forEach(this::runAlone);
    }

    private void runAlone(Flight flight) {
        Job.start(
                flight.question instanceof Question.OfQuery asked
                        ? laneOf(asked.scope()).turns()
                        : unbounded,
                station.executor(),
                List.of(flight),
                cancellation -> station.answer(read(flight, cancellation)),
                answer -> station.land(flight, answer),
                flight.answer::completeExceptionally);
    }

    private Object read(Flight flight, Cancellation cancellation) {
        if (flight.question instanceof Question.OfQuery asked) {
            return asked.request().runOn(laneOf(asked.scope()).until(cancellation), asked.scope(), flight.remaining());
        }
        var asked = (Question.OfTelemetry) flight.question;
        return requireNonNull(telemetry).read(asked.tenant(), asked.request(), asked.period());
    }

    private Map<String, Integer> bySource(ToIntFunction<Turns> count) {
        return lanes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        lane -> count.applyAsInt(lane.getValue().turns())));
    }

    private Lane laneOf(Scope scope) {
        return requireNonNull(lanes.get(scope.query().source()));
    }
}
