package dev.dashboards.application.internal.grid;

import dev.dashboards.application.internal.catalog.DataGrant;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Size;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What may be placed on one dashboard beyond the grid's own rules. All are about changes: a widget that is there stays
 * valid when its page or its app becomes stricter.
 *
 * @param minimums by kind
 * @param grant the widgets that the writer may put data on, beside those that are there
 */
public record WidgetRules(Predicate<String> allowsKind, Map<String, Size> minimums, DataGrant grant) {

    static final String NOT_GRANTED = "reads data in a way that the host did not declare, which needs the permission "
            + Permissions.CATALOG_READ + ".";

    /** Refuses the first widget that breaks a rule. */
    public Content check(Content before, Content after) {
        DataGrant granted = grant.including(before);
        for (Widget widget : after.widgets()) {
            WidgetSpec was = before.widget(widget.id())
                    .map(Widget::spec)
                    .filter(old -> old.kind().equals(widget.spec().kind()))
                    .orElse(null);
            if (was == null && !allowsKind.test(widget.spec().kind())) {
                throw kindNotAllowed(widget.spec().kind());
            }
            if (!granted.covers(widget.spec())) {
                throw DashboardsException.forbidden("Widget '" + widget.label() + "' " + NOT_GRANTED);
            }
            whyTooSmall(widget.spec().kind(), was, new Size(widget.width(), widget.height()))
                    .ifPresent(why -> {
                        throw DashboardsException.ruleViolated("Widget '" + widget.label() + "' " + why);
                    });
        }
        return after;
    }

    public static DashboardsException kindNotAllowed(String kind) {
        return DashboardsException.ruleViolated("The page does not allow a widget of the kind '" + kind + "'.");
    }

    Optional<String> whyTooSmall(String kind, @Nullable WidgetSpec was, Size size) {
        return Optional.ofNullable(minimums.get(kind))
                .filter(least -> size.width() < Math.min(least.width(), was == null ? least.width() : was.width())
                        || size.height() < Math.min(least.height(), was == null ? least.height() : was.height()))
                .map(least ->
                        "must be at least " + least.width() + " columns wide and " + least.height() + " rows high.");
    }
}
