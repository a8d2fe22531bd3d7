package dev.dashboards.renderers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.testkit.InMemoryStore;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import org.junit.jupiter.api.Test;

/** A host's own test, which uses nothing but the public API. The manual quotes it. */
class HostWithoutPostgresTest {

    private final Dashboards dashboards = Dashboards.builder()
            .store(new InMemoryStore())
            .executor(Runnable::run)
            .renderers(BuiltInRenderers.all())
            .definition(welcome())
            .build();

    @Test
    void aTenantSeesOnlyItsOwnDashboards() {
        Caller ada = managerOf("acme");
        Caller bo = managerOf("globex");
        Summary imported = dashboards.create(ada).fromDefinition("Welcome");
        DashboardRef ref = DashboardRef.id(imported.identity().id());

        RenderedDashboard rendered = dashboards.view(ada, ref).render(RenderRequest.defaults());

        assertThat(rendered.widgets().get(0).outcome()).isInstanceOf(Outcome.Snapshot.class);
        assertThatThrownBy(() -> dashboards.view(bo, ref)).hasMessageContaining("not found");
    }

    private static Caller managerOf(String tenant) {
        return Caller.builder("manager", tenant).permissions(Permissions.MANAGE).build();
    }

    private static DashboardDefinition welcome() {
        return DashboardDefinition.builder("Welcome")
                .widget(WidgetDefinition.of("Hello", "Hello", "Text", text -> text.configJson("{\"content\": \"Hi\"}")))
                .build();
    }
}
