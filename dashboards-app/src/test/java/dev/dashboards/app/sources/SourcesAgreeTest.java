package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.renderers.BuiltInRenderers;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A plugin's author must get from the test kit what the database will give. */
class SourcesAgreeTest {
    private static final Dashboards DASHBOARDS =
            Samples.on(Engine.CURRENT.source()).cacheBytes(0).build();

    @Provide
    Arbitrary<String> tenants() {
        return Samples.tenants();
    }

    @Provide
    Arbitrary<WidgetSpec> widgets() {
        return Samples.widgets();
    }

    @Provide
    Arbitrary<RenderRequest> requests() {
        return Samples.requests();
    }

    @Property(seed = "20261220", tries = 300)
    void bothGiveTheSameSnapshot(
            @ForAll("tenants") String tenant,
            @ForAll("widgets") WidgetSpec widget,
            @ForAll("requests") RenderRequest request) {
        var kit = RendererKit.of(BuiltInRenderers.all().stream()
                .filter(renderer -> renderer.kind().equals(widget.kind()))
                .findFirst()
                .orElseThrow());
        SampleTable.COLUMNS.forEach(kit::column);
        Samples.METRICS.forEach(kit::metric);
        SampleTable.ROWS.get(tenant).forEach(row -> kit.row(row.values().toArray()));

        Outcome fromDatabase = DASHBOARDS
                .preview(Administrators.of(tenant))
                .render(widget, request)
                .outcome();

        assertThat(LibraryFixture.json(fromDatabase))
                .isEqualTo(LibraryFixture.json(kit.render(widget.configJson(), request)));
    }
}
