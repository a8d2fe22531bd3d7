package dev.dashboards.application.internal.query.plan;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.ScanCost;
import java.util.Set;

/** What the planner knows of the rows of one dataset that pass some conditions. */
public interface Estimates {
    ScanCost costOf(Set<Condition> conditions);

    /** Infinite if nothing is known. */
    double countValues(Set<Condition> conditions, Dimension key);
}
