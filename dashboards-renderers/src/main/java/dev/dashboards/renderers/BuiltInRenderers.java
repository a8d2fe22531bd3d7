package dev.dashboards.renderers;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.render.RendererProvider;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.List;

/** Kpi, Chart, Table, Pivot, Map, Markdown, Text, Image and Control. They use the same SPI as any plugin. */
public final class BuiltInRenderers {

    private BuiltInRenderers() {}

    public static List<WidgetRenderer<?>> all() {
        return List.of(
                new KpiRenderer(),
                new ChartRenderer(),
                new TableRenderer(),
                new PivotRenderer(),
                new MapRenderer(),
                new MarkdownRenderer(),
                new TextRenderer(),
                new ImageRenderer(),
                new ControlRenderer());
    }

    /** Offers {@link #all} as a service. */
    @Beta
    public static final class Provider implements RendererProvider {
        /** For the service loader. */
        public Provider() {}

        @Override
        public List<WidgetRenderer<?>> renderers() {
            return all();
        }
    }
}
