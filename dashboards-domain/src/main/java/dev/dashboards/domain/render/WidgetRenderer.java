package dev.dashboards.domain.render;

/**
 * A kind of widget. It says what data it needs and turns the answer into a snapshot; it never sees SQL or a
 * connection. Tenants, permissions, filters, the period and caching are applied around it.
 *
 * <pre>{@code
 * public Rendering render(FunnelConfig config, WidgetContext widget) {
 *     var byStage = widget.query().groupBy(config.stage()).count();
 *     return Rendering.of(byStage, groups -> new FunnelSnapshot(stepsOf(groups)));
 * }
 * }</pre>
 *
 * <p>One instance serves all tenants from many threads. Whatever it throws spoils only the widget in hand, and it is
 * interrupted when that widget's time is up.
 *
 * @param <C> its reading of a widget's config
 */
public interface WidgetRenderer<C> {

    /** The {@code widgetType} that it renders. */
    String kind();

    /** Reads a config. The accessors of {@link WidgetConfig} report what is missing or malformed. */
    C configure(WidgetConfig config);

    Rendering render(C config, WidgetContext widget);
}
