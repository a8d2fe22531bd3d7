package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import java.util.List;

/**
 * A set of widget kinds that a framework finds with {@link java.util.ServiceLoader}, as Spring Boot's auto-configuration
 * finds the built-in ones. The builder and the server never look for one.
 */
@Beta
public interface RendererProvider {

    /** One renderer for each kind. */
    List<WidgetRenderer<?>> renderers();
}
