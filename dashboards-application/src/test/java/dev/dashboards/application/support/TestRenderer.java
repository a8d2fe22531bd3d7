package dev.dashboards.application.support;

import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetRenderer;
import java.util.function.BiFunction;

/** A kind of widget that is one function. */
public record TestRenderer(@Override String kind, BiFunction<WidgetConfig, WidgetContext, Rendering> body)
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
