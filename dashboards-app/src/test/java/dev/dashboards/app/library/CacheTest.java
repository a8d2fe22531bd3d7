package dev.dashboards.app.library;

import static dev.dashboards.app.support.LibraryFixture.count;
import static dev.dashboards.app.support.LibraryFixture.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.RefreshHint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CacheTest {

    private final LibraryFixture library = new LibraryFixture();

    private WidgetSpec metric(RefreshHint hint) {
        library.builder.metric(Metric.builder(hint.name(), "Events", Aggregation.COUNT)
                .refreshHint(hint)
                .build());
        return WidgetSpec.builder("Kpi", "Count").metric(hint.name()).build();
    }

    private void passSeconds(int seconds) {
        library.now.updateAndGet(now -> now.plusSeconds(seconds));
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
        Scratch.await("the other server has heard", () -> render(there).equals(List.of("1")));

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
                WidgetSpec.builder("Chart", "Kinds")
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
        library.builder.query(LibraryFixture.query("Later", "select * from later_events"));
        DashboardView view = library.view(count("Later"));
        assertThat(render(view)).containsExactly("FAILED");
        LibraryFixture.DATABASE.execute("create view later_events as select * from events");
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
            Scratch.await(
                    "all others wait",
                    () -> viewing.size() == viewers
                            && viewing.stream()
                                    .allMatch(thread -> thread.equals(Thread.currentThread())
                                            || thread.getState() == Thread.State.TIMED_WAITING));
            return Optional.of(BigDecimal.TEN);
        });
        DashboardView view = library.view(WidgetSpec.builder("Kpi", "Heat")
                .configJson("{\"kind\": \"iot-telemetry\", \"entityAlias\": \"a\", \"telemetryKey\": \"b\"}")
                .build());

        assertThat(Scratch.atOnce(viewers, i -> {
                    viewing.add(Thread.currentThread());
                    return render(view).get(0);
                }))
                .containsOnly("10");
        assertThat(calls).hasValue(1);
    }
}
