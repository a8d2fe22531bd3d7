package dev.dashboards.app.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.TestRenderer;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.time.TimeBucket;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PluginControlsTest {
    private final LibraryFixture library = new LibraryFixture();

    @Test
    void aPluginThatIsNamedControlKeepsItsName() {
        library.builder.renderer(new TestRenderer("Control", (config, widget) -> Rendering.of(Map.of("value", 7))));

        assertThat(LibraryFixture.render(
                        library.view(WidgetSpec.builder("Control", "Mine").build())))
                .containsExactly("7");
    }

    @Test
    void aPluginsTimeKeyFollowsTheRequest() {
        library.builder
                .query(Query.builder("Days")
                        .source("main")
                        .sql("select current_date as day")
                        .sharedAcrossTenants()
                        .column(Column.of("Day", "day", ColumnType.DATE))
                        .build())
                .renderer(new TestRenderer(
                        "Keyed",
                        (config, widget) -> Rendering.of(Map.of(
                                "key",
                                ((GroupKey) widget.query("Days").key(new FieldRef("key", "Day:Month"))).bucket()))));
        DashboardView view = library.view(WidgetSpec.builder("Keyed", "Keyed").build());

        assertThat(LibraryFixture.render(view)).singleElement().asString().contains("Month");
        assertThat(LibraryFixture.render(view, RenderRequest.builder().timeBucket(TimeBucket.YEAR)))
                .singleElement()
                .asString()
                .contains("Year");
    }
}
