package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules of a dashboard's tabs. A dashboard without tabs has one grid, which counts as its first tab. */
record Tabs(List<DashboardTab> all) {
    /** Checks the tabs, and that each widget names one of them or none. */
    void check(List<Widget> widgets) {
        if (all.size() > DashboardTab.MAX_COUNT) {
            throw DashboardsException.ruleViolated("A dashboard has at most " + DashboardTab.MAX_COUNT + " tabs.");
        }
        if (all.stream().map(DashboardTab::name).distinct().count() < all.size()) {
            throw new InvalidInputException("tabs", "must not hold one name twice");
        }
        for (Widget widget : widgets) {
            if (indexOf(widget) < 0) {
                throw DashboardsException.ruleViolated("Widget '" + widget.label() + "' is on the tab '"
                        + widget.spec().tab() + "', which the dashboard does not have.");
            }
        }
    }

    int indexOf(Widget widget) {
        return indexOf(widget.spec().tab());
    }

    /** 0 for null, and -1 for an unknown name. */
    int indexOf(@Nullable String name) {
        if (name == null) {
            return 0;
        }
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    /** The widgets of each tab that has any, in the order in which they are given. */
    Collection<List<Widget>> grids(List<Widget> widgets) {
        return all.isEmpty()
                ? List.of(widgets)
                : widgets.stream()
                        .collect(Collectors.groupingBy(this::indexOf, TreeMap::new, Collectors.toList()))
                        .values();
    }
}
