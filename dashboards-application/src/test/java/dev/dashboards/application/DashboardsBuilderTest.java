package dev.dashboards.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.support.MemoryTables;
import dev.dashboards.application.support.TestRenderer;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.fault.Fault;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Rendering;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DashboardsBuilderTest {

    @Test
    void theBuilderNamesEverythingThatIsMissing() {
        var builder = Dashboards.builder()
                .query(InMemoryLibrary.query("Events", "events"))
                .metric(Metric.builder("Total", "Events", Aggregation.SUM)
                        .field("Kind")
                        .build());
        assertThat(catchThrowableOfType(InvalidInputException.class, builder::build)
                        .faults())
                .extracting(Fault::member)
                .containsExactly("store", "executor", "queries.Events.source", "metrics.Total.field");
        var renderer = new TestRenderer("Twice", (config, widget) -> Rendering.of(List.of()));
        assertThatThrownBy(() -> builder.renderer(renderer).renderer(renderer))
                .hasMessageStartingWith("renderers.Twice: has two renderers: " + TestRenderer.class.getName() + " and");
    }

    @Test
    void aCopyNeedsAPlaceAndAScheduler() {
        var builder = Dashboards.builder()
                .store(new InMemoryStore())
                .executor(Runnable::run)
                .source("main", new MemoryTables())
                .query(Query.builder("Events")
                        .source("main")
                        .table("events")
                        .sharedAcrossTenants()
                        .column(Column.of("Kind", ColumnType.TEXT))
                        .copy(CopySettings.every(Duration.ofMinutes(5)))
                        .build());

        assertThatThrownBy(builder::build)
                .hasMessageContaining("queries.Events.copy: needs copies")
                .hasMessageContaining("needs a scheduler");
    }
}
