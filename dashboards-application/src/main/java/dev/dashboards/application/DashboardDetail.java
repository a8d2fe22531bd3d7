package dev.dashboards.application;

import dev.dashboards.application.internal.catalog.Visibility;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A dashboard with its widgets, as one caller may see it.
 * @param defaultPeriod null for all time, and for a default period that no {@link PeriodToken} spells
 * @param widgets in position order
 * @param canManage whether the caller may edit it and use its history
 * @param canShare whether the caller may create and change its public link
 * @param defaultPeriodExpression the default period, whichever way it is spelled, or null if there is none
 * @param tabs the dashboard's own, whichever of them the widgets are on
 */
public record DashboardDetail(
        Summary summary,
        Layout layout,
        @Nullable PeriodToken defaultPeriod,
        @Nullable ZoneId timeZone,
        List<WidgetDetail> widgets,
        boolean canManage,
        boolean canShare,
        @Beta @Nullable PeriodExpression defaultPeriodExpression,
        @Beta List<DashboardTab> tabs) {

    /** Without tabs, and with a default period that a token spells. */
    public DashboardDetail(
            Summary summary,
            Layout layout,
            @Nullable PeriodToken defaultPeriod,
            @Nullable ZoneId timeZone,
            List<WidgetDetail> widgets,
            boolean canManage,
            boolean canShare) {
        this(
                summary,
                layout,
                defaultPeriod,
                timeZone,
                widgets,
                canManage,
                canShare,
                defaultPeriod == null ? null : PeriodExpression.of(defaultPeriod),
                List.of());
    }

    /** The dashboard is the stored one or a view of its definition, and the content all or one of its tabs. */
    static DashboardDetail of(
            Dashboard stored, Dashboard dashboard, Content content, Access access, Visibility visibility) {
        Predicate<WidgetSpec> showsConfig = access.showsConfig(dashboard, visibility);
        return new DashboardDetail(
                dashboard.summary(),
                content.layout(),
                content.defaultPeriod(),
                content.timeZone(),
                content.placedWidgets().stream()
                        .map(placed -> WidgetDetail.of(
                                placed, showsConfig.test(placed.widget().spec())))
                        .toList(),
                access.allows(dashboard, Permissions.MANAGE),
                access.canUseShares() && access.allows(dashboard, Permissions.SHARE),
                content.defaultPeriodExpression(),
                stored.content().tabs());
    }
}
