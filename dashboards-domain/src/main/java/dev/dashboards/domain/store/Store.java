package dev.dashboards.domain.store;

import dev.dashboards.domain.annotation.AnnotationStore;
import dev.dashboards.domain.dashboard.DashboardStore;
import dev.dashboards.domain.registration.RegistrationStore;
import dev.dashboards.domain.share.ShareStore;

/** Where everything is kept. Its parts share one database, so what belongs to a dashboard ends with it. */
public interface Store {

    DashboardStore dashboards();

    ShareStore shares();

    AnnotationStore annotations();

    RegistrationStore registrations();

    boolean isReachable();
}
