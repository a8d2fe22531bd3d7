package dev.dashboards.application;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodToken;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard with its widgets, as one caller may see it.
 *
 * @param widgets in position order
 */
public record DashboardDetail(
        Summary summary,
        Layout layout,
        @Nullable PeriodToken defaultPeriod,
        @Nullable ZoneId timeZone,
        List<WidgetDetail> widgets) {

    static DashboardDetail of(Dashboard dashboard, Predicate<WidgetSpec> showsConfig) {
        Content content = dashboard.content();
        return new DashboardDetail(
                dashboard.summary(),
                content.layout(),
                content.defaultPeriod(),
                content.timeZone(),
                content.placedWidgets().stream()
                        .map(placed -> WidgetDetail.of(
                                placed, showsConfig.test(placed.widget().spec())))
                        .toList());
    }

    /** For a caller who manages the dashboard. */
    static DashboardDetail whole(Dashboard dashboard) {
        return of(dashboard, widget -> true);
    }
}
