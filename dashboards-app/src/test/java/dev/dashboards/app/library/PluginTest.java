package dev.dashboards.app.library;

import static dev.dashboards.app.support.LibraryFixture.count;
import static dev.dashboards.app.support.LibraryFixture.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import dev.dashboards.domain.time.Period;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class PluginTest {

    private final LibraryFixture library = new LibraryFixture();

    private record Plugin(@Override String kind, BiFunction<WidgetConfig, WidgetContext, Rendering> body)
            implements WidgetRenderer<WidgetConfig> {

        @Override
        public WidgetConfig configure(WidgetConfig config) {
            return config;
        }

        @Override
        public Rendering render(WidgetConfig config, WidgetContext widget) {
            return body.apply(config, widget);
        }
    }

    private WidgetSpec plugin(String kind, BiFunction<WidgetConfig, WidgetContext, Rendering> body) {
        library.builder.renderer(new Plugin(kind, body));
        return WidgetSpec.builder(kind, kind)
                .query("Events")
                .configJson("{\"stage\": \"kind\"}")
                .build();
    }

    @Test
    void aPluginGetsTenancyAndFiltersForNothing() {
        WidgetSpec funnel = plugin(
                "Funnel",
                (config, widget) -> Rendering.of(
                        widget.query()
                                .groupBy(config.field("stage").orElseThrow())
                                .count(),
                        groups -> groups.all().stream()
                                .map(group -> group.keys().get(0) + ":" + group.value())
                                .toList()));
        List.of("visit", "visit", "order", "refund").forEach(library::record);
        new LibraryFixture().record("visit");

        assertThat(render(library.view(funnel), RenderRequest.builder().filter(Filter.of("Kind.ne", "refund"))))
                .containsExactly("[\"order:1\",\"visit:2\"]");
    }

    @Test
    void aRequestBuiltByHandCannotGetRoundAQuerysPermission() {
        library.builder.query(Query.builder("Guarded")
                .source("main")
                .table("events")
                .sharedAcrossTenants()
                .requiredPermission("Events.Read")
                .column(Column.of("Kind", "kind", ColumnType.TEXT))
                .build());
        WidgetSpec sly = plugin(
                "Sly",
                (config, widget) -> Rendering.of(
                        new GroupsRequest(Slice.of("Guarded"), List.of(), Measure.COUNT, 0, 1), Groups::all));
        assertThat(render(library.view(sly))).containsExactly("NOT_PERMITTED");
    }

    @Test
    void whateverAPluginDoesWrongSpoilsOnlyItsOwnWidget() throws InterruptedException {
        var interrupted = new CountDownLatch(1);
        List<Object> endless = new ArrayList<>();
        endless.add(List.of(endless));
        library.builder.widgetTimeout(Duration.ofSeconds(3));
        DashboardView view = library.view(
                plugin("Hangs", (config, widget) -> {
                    try {
                        new CountDownLatch(1).await();
                    } catch (InterruptedException e) {
                        interrupted.countDown();
                    }
                    return null;
                }),
                plugin("Unlinked", (config, widget) -> {
                    throw new NoClassDefFoundError();
                }),
                plugin("Null", (config, widget) -> null),
                plugin(
                        "Late",
                        (config, widget) -> Rendering.of(
                                widget.query().groupBy().count(),
                                groups -> groups.all().get(7))),
                plugin("Endless", (config, widget) -> Rendering.of(endless)),
                count("Events"));

        assertThat(render(view)).containsExactly("TIMEOUT", "FAILED", "FAILED", "FAILED", "FAILED", "0");
        assertThat(interrupted.await(30, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aSlowStatementIsCancelledInTheDatabase() {
        library.builder
                .widgetTimeout(Duration.ofSeconds(2))
                .query(LibraryFixture.query("Slow", "select events.* from pg_sleep(600) left join events on true"));
        library.record("visit");

        assertThat(render(library.view(count("Slow"), count("Events")))).containsExactly("TIMEOUT", "1");
        Scratch.await(
                "the statement ends",
                () -> LibraryFixture.DATABASE
                        .select("select pid from pg_stat_activity where wait_event = 'PgSleep'")
                        .isEmpty());
    }

    @Test
    void theTelemetryPortIsAskedForTheTenantAndBothWindows() {
        library.builder.telemetry((tenant, request, period) ->
                tenant.equals(library.caller.tenant()) && request.entityAlias().equals("boiler")
                        ? Optional.of(BigDecimal.valueOf(
                                period.from().atZone(ZoneOffset.UTC).getMonthValue()))
                        : Optional.empty());
        WidgetSpec kpi = WidgetSpec.builder("Kpi", "Heat")
                .configJson(
                        "{\"kind\": \"iot-telemetry\", \"entityAlias\": \"boiler\", \"telemetryKey\": \"heat\", \"compare\": true}")
                .build();
        var request = RenderRequest.builder()
                .period(new Period(Instant.parse("2026-03-01T00:00:00Z"), Instant.parse("2026-04-01T00:00:00Z")))
                .filter(Filter.of("Kind", "visit"));

        var snapshot = (Outcome.Snapshot)
                library.view(kpi).render(request.build()).widgets().get(0).outcome();
        assertThat(snapshot.json()).contains("\"value\":3,", "\"previous\":{\"value\":2,\"deltaRatio\":0.5");
        assertThat(snapshot.refreshHint()).isEqualTo(RefreshHint.REALTIME);
        assertThat(snapshot.ignoredFilters()).containsExactly("Kind");
    }
}
