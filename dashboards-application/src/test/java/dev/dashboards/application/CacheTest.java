package dev.dashboards.application;

import static dev.dashboards.application.support.InMemoryLibrary.count;
import static dev.dashboards.application.support.InMemoryLibrary.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.support.TestRenderer;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.TelemetryRequest;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.testkit.Concurrency;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CacheTest {

    private final InMemoryLibrary library = new InMemoryLibrary();

    @BeforeEach
    void declareKinds() {
        var heat = new TelemetryRequest("boiler", "heat", TelemetryRequest.Reduction.LAST, false);
        library.builder
                .renderer(new TestRenderer(
                        "Metric",
                        (config, widget) ->
                                Rendering.of(widget.metric().request(), groups -> Map.of("value", groups.total()))))
                .renderer(new TestRenderer(
                        "Kinds",
                        (config, widget) -> Rendering.of(
                                widget.query()
                                        .groupBy(config.field("groupBy").orElseThrow())
                                        .count(),
                                groups -> groups.all().stream()
                                        .map(group -> group.keys().get(0))
                                        .toList())))
                .renderer(new TestRenderer(
                        "Heat", (config, widget) -> Rendering.of(heat, value -> Map.of("value", value.orElseThrow()))));
    }

    private WidgetSpec metric(RefreshHint hint) {
        library.builder.metric(Metric.builder(hint.name(), "Events", Aggregation.COUNT)
                .refreshHint(hint)
                .build());
        return WidgetSpec.builder("Metric", "Count").metric(hint.name()).build();
    }

    private void passSeconds(int seconds) {
        library.clock.advance(Duration.ofSeconds(seconds));
    }

    @Test
    void aResultIsKeptForATimeThatFollowsItsHint() {
        DashboardView view =
                library.view(metric(RefreshHint.REALTIME), metric(RefreshHint.DYNAMIC), metric(RefreshHint.STATIC));
        render(view);
        library.record("visit");
        assertThat(render(view)).containsExactly("0", "0", "0");
        passSeconds(2);
        assertThat(render(view)).containsExactly("1", "0", "0");
        passSeconds(60);
        assertThat(render(view)).containsExactly("1", "1", "0");
        passSeconds(240);
        assertThat(render(view)).containsExactly("1", "1", "1");
    }

    @Test
    void aFreshRenderSkipsTheCacheAndRefillsIt() {
        DashboardView view = library.view(count("Events"));
        render(view);
        library.record("visit");
        assertThat(render(view, RenderRequest.builder().fresh(true))).containsExactly("1");
        assertThat(render(view)).containsExactly("1");
    }

    @Test
    void anInvalidationHoldsForOneTenantOnEveryServer() {
        Dashboards here = library.builder.build();
        DashboardView there = library.view(count("Events"));
        DashboardView local = here.view(
                library.caller, DashboardRef.id(there.summary().identity().id()));
        assertThat(List.of(render(local), render(there))).containsOnly(List.of("0"));
        library.record("visit");

        here.invalidate("Events", "another tenant");
        assertThat(render(local)).containsExactly("0");

        here.invalidate("Events", library.caller.tenant());
        assertThat(render(local)).containsExactly("1");
        Concurrency.await("the other server has heard", () -> render(there).equals(List.of("1")));

        library.record("visit");
        here.invalidate("Events");
        assertThat(render(local)).containsExactly("2");
        assertThatThrownBy(() -> here.invalidate("Evnts")).hasMessage("Query 'Evnts' is not declared.");
    }

    @Test
    void aResultLargerThanTheCacheIsNotKept() {
        library.builder.cacheBytes(10_000);
        library.record("x".repeat(10_000));
        DashboardView view = library.view(
                WidgetSpec.builder("Kinds", "Kinds")
                        .query("Events")
                        .configJson("{\"groupBy\": \"Kind\"}")
                        .build(),
                count("Events"));
        render(view);
        library.record("later");
        assertThat(render(view))
                .satisfiesExactly(
                        chart -> assertThat(chart).contains("later"),
                        kpi -> assertThat(kpi).isEqualTo("1"));
    }

    @Test
    void aFailureIsNotKept() {
        library.builder.query(InMemoryLibrary.query("Later", "later_events"));
        DashboardView view = library.view(count("Later"));
        assertThat(render(view)).containsExactly("FAILED");
        library.tables.create("later_events");
        assertThat(render(view)).containsExactly("0");
    }

    @Test
    void equalRequestsInFlightShareOneQuery() {
        int viewers = 12;
        var calls = new AtomicInteger();
        Set<Thread> viewing = ConcurrentHashMap.newKeySet();
        // With nothing cached and every task on its viewer's thread, a viewer who waits can only be sharing.
        library.builder.cacheBytes(0).executor(Runnable::run).telemetry((tenant, request, period) -> {
            calls.incrementAndGet();
            Concurrency.await(
                    "all others wait",
                    () -> viewing.size() == viewers
                            && viewing.stream()
                                    .allMatch(thread -> thread.equals(Thread.currentThread())
                                            || thread.getState() == Thread.State.TIMED_WAITING));
            return Optional.of(BigDecimal.TEN);
        });
        DashboardView view = library.view(WidgetSpec.builder("Heat", "Heat").build());

        assertThat(Concurrency.atOnce(viewers, i -> {
                    viewing.add(Thread.currentThread());
                    return render(view).get(0);
                }))
                .containsOnly("10");
        assertThat(calls).hasValue(1);
    }
}
