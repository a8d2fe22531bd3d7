package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.render.Rendering;
import java.util.Optional;

/**
 * What a widget's renderer asks for, and within which scope.
 *
 * @param viewer with the widget's own scope
 * @param isReusable whether its snapshot depends on nothing but the viewer and the results
 */
record PreparedWidget(Rendering rendering, ViewerContext viewer, boolean isReusable) {
    /** The column that the request's period narrows under the widget's figures; empty if it has a period of its own. */
    Optional<String> periodField() {
        return rendering
                .figures()
                .filter(any -> viewer.scope().period() == null)
                .flatMap(figures -> viewer.declarations().query(figures.slice().query()))
                .flatMap(viewer.scope()::timeFieldOf)
                .map(Field::name);
    }
}
