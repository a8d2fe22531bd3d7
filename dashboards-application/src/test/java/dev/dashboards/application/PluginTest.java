package dev.dashboards.application;

import static dev.dashboards.application.support.InMemoryLibrary.count;
import static dev.dashboards.application.support.InMemoryLibrary.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.support.TestRenderer;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.Groups;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class PluginTest {

    private final InMemoryLibrary library = new InMemoryLibrary();

    private WidgetSpec plugin(String kind, BiFunction<WidgetConfig, WidgetContext, Rendering> body) {
        library.builder.renderer(new TestRenderer(kind, body));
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
        library.tables.insert("events", "another tenant", "visit");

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
}
