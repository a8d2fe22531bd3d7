package dev.dashboards.application.internal.query.plan;

import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.internal.data.ScanCost;
import java.util.Set;

/** What the planner knows of the rows of one base that pass some conditions. */
public interface Estimates {
    ScanCost costOf(Set<Condition> conditions);

    /** Infinite if nothing is known. */
    double countValues(Set<Condition> conditions, GroupKey key);
}
