package dev.dashboards.application.internal.resync;

import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.function.UnaryOperator;

/**
 * A widget that the merged dashboard will have.
 *
 * @param wanted with the changes of both sides, which may not fit the grid
 */
record MergedWidget(WidgetVersions versions, Widget wanted) {
    MergedWidget with(UnaryOperator<WidgetSpec.Builder> change) {
        return new MergedWidget(
                versions,
                wanted.withSpec(change.apply(wanted.spec().toBuilder()).build()));
    }
}
