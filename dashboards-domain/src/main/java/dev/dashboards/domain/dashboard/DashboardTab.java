package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;

/**
 * One of a dashboard's own tabs. Each is a grid of its own, on the dashboard's layout.
 *
 * @param name what widgets and requests call it; case-sensitive
 * @param title a message key, or plain text
 */
@Beta
public record DashboardTab(String name, String title) {
    public static final int MAX_COUNT = 20;
    public static final int MAX_NAME_LENGTH = 100;

    /** Throws {@link InvalidInputException} if the name or the title is blank or too long. */
    public DashboardTab {
        var faults = new Faults();
        faults.requireText("name", name, MAX_NAME_LENGTH);
        faults.requireText("title", title, WidgetSpec.MAX_TITLE_LENGTH);
        faults.throwIfAny();
    }
}
