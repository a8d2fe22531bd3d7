package dev.dashboards.domain.store;

import dev.dashboards.domain.dashboard.DashboardStore;

/** Where everything is kept. Its parts share one database, so what belongs to a dashboard ends with it. */
public interface Store {

    DashboardStore dashboards();

    boolean isReachable();
}
