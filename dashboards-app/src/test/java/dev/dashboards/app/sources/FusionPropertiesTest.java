package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.CountingSource;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardView;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Filter;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class FusionPropertiesTest {
    /**
     * In percent. Trino has no statistics on the samples, so a key is fused only once an answer has shown its values.
     */
    private static final int MIN_ROLLED_UP = Engine.CURRENT.isTrino() ? 5 : 15;

    private static final CountingSource PLAIN = new CountingSource(Engine.CURRENT.source());
    private static final CountingSource FUSING = new CountingSource(Engine.CURRENT.source());
    private static final Dashboards SEPARATE =
            Samples.on(PLAIN.unshared()).cacheBytes(0).build();
    private static final Dashboards FUSED = Samples.on(FUSING).build();

    @Provide
    Arbitrary<String> tenants() {
        return Samples.tenants();
    }

    @Provide
    Arbitrary<List<WidgetSpec>> widgets() {
        return Samples.widgets().list().ofMinSize(2).ofMaxSize(7);
    }

    @Provide
    Arbitrary<RenderRequest> requests() {
        return Samples.requests();
    }

    @Provide
    Arbitrary<Filter> clicks() {
        return Samples.filters();
    }

    @Property(seed = "20261220", tries = 120)
    void fusedCachedAndSeparateSnapshotsAreIdentical(
            @ForAll("tenants") String tenant,
            @ForAll("widgets") List<WidgetSpec> widgets,
            @ForAll("requests") RenderRequest request,
            @ForAll("clicks") Filter click) {
        Caller caller = Administrators.of(tenant);
        DashboardRef ref = LibraryFixture.dashboard(FUSED, caller, widgets);
        DashboardView separate = SEPARATE.view(caller, ref);
        DashboardView fused = FUSED.view(caller, ref);
        FUSED.invalidate(RendererKit.QUERY);
        var clicked = RenderRequest.builder()
                .timeZone(request.timeZone().orElseThrow())
                .period(request.period().orElse(null))
                .filter(click);
        request.filters().forEach(clicked::filter);

        List<String> expected = snapshots(separate, request);
        assertThat(snapshots(fused, request)).as("fused").isEqualTo(expected);
        int saved = PLAIN.drain().size() - FUSING.drain().size();
        assertThat(snapshots(fused, request)).as("cached").isEqualTo(expected);
        assertThat(FUSING.drain()).isEmpty();
        assertThat(snapshots(fused, clicked.build()))
                .as("after a click")
                .isEqualTo(snapshots(separate, clicked.build()));

        PLAIN.drain();
        boolean isRolledUp = FUSING.drain().stream().allMatch("rows"::equals);
        Statistics.label("fused")
                .collect(saved > 0)
                .coverage(share -> share.check(true).percentage(percent -> percent > 60));
        Statistics.label("click answered from the cache")
                .collect(isRolledUp)
                .coverage(share -> share.check(true).percentage(percent -> percent > MIN_ROLLED_UP));
    }

    private static List<String> snapshots(DashboardView view, RenderRequest request) {
        return view.render(request).widgets().stream()
                .map(widget -> LibraryFixture.json(widget.outcome()))
                .toList();
    }
}
