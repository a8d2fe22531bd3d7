package dev.dashboards.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.support.InMemoryLibrary;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.page.PageAccess;
import dev.dashboards.domain.page.PageDefinition;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PageRulesTest {

    @Test
    void aHostsRuleGetsTheValuesOfThePattern() {
        Grids grids = Dashboards.builder()
                .store(new InMemoryStore())
                .executor(Runnable::run)
                .page(PageDefinition.builder("/projects/{id}/board")
                        .rule((caller, path) -> path.get("id").equals("7") ? PageAccess.EDIT : PageAccess.NONE)
                        .build())
                .build()
                .grids(Caller.builder("ada", UUID.randomUUID().toString()).build());
        assertThat(grids.create(new GridRequest("/projects/7/board", null, null, null))
                        .page())
                .isEqualTo("/projects/7/board");
        assertThat(grids.tryCreate(new GridRequest("/projects/8/board", null, null, null))
                        .violations())
                .containsExactly(GridViolation.PAGE_NOT_ALLOWED);
    }

    @Test
    void aPluginThatTakesItsQueryFromAMemberOfItsOwnReadsDataLikeAnyKind() {
        var library = new InMemoryLibrary();
        Dashboards dashboards = library.builder
                .query(InMemoryLibrary.query("Numbers", "events"))
                .renderers(List.of(new WidgetRenderer<String>() {
                    @Override
                    public String kind() {
                        return "Tally";
                    }

                    @Override
                    public String configure(WidgetConfig config) {
                        return config.text("of").orElse("");
                    }

                    @Override
                    public Rendering render(String query, WidgetContext widget) {
                        return query.isEmpty()
                                ? Rendering.of(List.of())
                                : Rendering.of(widget.query(query).groupBy().count(), groups -> List.of());
                    }
                }))
                .build();
        Caller nobody = Caller.builder("bo", library.caller.tenant()).build();
        var page = DashboardRef.id(dashboards
                .grids(nobody)
                .create(new GridRequest("/my/page", null, null, null))
                .dashboard()
                .summary()
                .identity()
                .id());
        WidgetPreview preview = dashboards.edit(nobody, page).preview();
        WidgetSpec.Builder tally = WidgetSpec.builder("Tally", "Tally");

        assertThat(preview.render(tally.configJson("{\"size\": 2}").build(), RenderRequest.defaults())
                        .outcome())
                .isInstanceOf(Outcome.Snapshot.class);
        assertThat(InMemoryLibrary.shown(
                        preview.render(tally.configJson("{\"of\": \"Numbers\"}").build(), RenderRequest.defaults())))
                .isEqualTo("NOT_PERMITTED");
    }
}
