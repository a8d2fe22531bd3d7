package dev.dashboards.application;

import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodToken;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard with its widgets, as one caller may see it.
 *
 * @param widgets in position order
 * @param canManage whether the caller may edit it and use its history
 * @param canShare whether the caller may create and change its public link
 */
public record DashboardDetail(
        Summary summary,
        Layout layout,
        @Nullable PeriodToken defaultPeriod,
        @Nullable ZoneId timeZone,
        List<WidgetDetail> widgets,
        boolean canManage,
        boolean canShare) {}
