package dev.dashboards.http.internal.rendering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.render.WidgetProblem;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Whatever is cached, a list must have the bytes that its widgets have when they are written anew. */
class EncodedWidgetsTest {
    private static final UUID ID = UUID.randomUUID();
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private static final Area AREA = new Area(0, 0, 4, 2);

    /** More than there are slots, so that widgets which differ in one member meet in the same slot. */
    private static final int VARIANTS = 600;

    private final EncodedWidgets encoded = new EncodedWidgets();
    private final Outcome outcome = snapshot("{\"emittedAt\":\"its own\"}", null);

    @Test
    void aChangeOfAnyMemberShows() {
        List<IntFunction<RenderedWidget>> changes = List.of(
                i -> new RenderedWidget(new UUID(0, i), "Kpi", "Sales", AREA, NOON, outcome),
                i -> new RenderedWidget(ID, "Kind" + i, "Sales", AREA, NOON, outcome),
                i -> new RenderedWidget(ID, "Kpi", "Sales " + i, AREA, NOON, outcome),
                i -> new RenderedWidget(ID, "Kpi", "Sales", new Area(0, i, 4, 2), NOON, outcome),
                i -> new RenderedWidget(ID, "Kpi", "Sales", AREA, NOON.plusMillis(i), outcome),
                i -> widget(snapshot("{\"value\":" + i + "}", null)),
                i -> widget(snapshot("{}", NOON.minusSeconds(i))));
        for (IntFunction<RenderedWidget> change : changes) {
            assertWrittenAsAnew(IntStream.range(0, VARIANTS).mapToObj(change).toList());
        }
    }

    @Test
    void failuresLargeSnapshotsAndOddTextsStandAmongTheOthers() {
        String odd = "\"emittedAt\":\"ü\uD83D\uDE00\\";
        assertWrittenAsAnew(List.of(
                widget(new Outcome.Failure(WidgetProblem.FAILED, "why", null)),
                new RenderedWidget(ID, odd, odd, AREA, NOON, outcome),
                widget(snapshot("{\"text\":\"" + "x".repeat(40_000) + "\"}", null)),
                widget(snapshot("{\"text\":\"" + "€".repeat(10_000) + "\"}", null)),
                widget(outcome)));
        assertWrittenAsAnew(List.of());
    }

    @Test
    void onlyAWidgetFromACopyHasTheTimeOfItsData() {
        assertThat(written(encoded.listOf(List.of(widget(snapshot("{}", NOON.minusSeconds(90)))))))
                .contains("\"dataAsOf\":\"2026-03-01T11:58:30Z\"");
        assertThat(written(encoded.listOf(List.of(widget(outcome))))).doesNotContain("dataAsOf");
    }

    private void assertWrittenAsAnew(List<RenderedWidget> widgets) {
        String anew = written(widgets.stream().map(RenderBodies::widget).toList());
        assertThat(written(encoded.listOf(widgets))).isEqualTo(anew);
        assertThat(written(encoded.listOf(widgets))).as("from the cache").isEqualTo(anew);
    }

    private static String written(Object body) {
        var out = new ByteArrayOutputStream();
        Json.write(body, out);
        return out.toString(UTF_8);
    }

    private static RenderedWidget widget(Outcome shown) {
        return new RenderedWidget(ID, "Kpi", "Sales", AREA, NOON, shown);
    }

    private static Outcome snapshot(String json, @Nullable Instant dataAsOf) {
        return new Outcome.Snapshot(json, json, RefreshHint.DYNAMIC, List.of(), null, false, null, dataAsOf);
    }
}
