package dev.dashboards.domain.store;

import dev.dashboards.domain.internal.store.AnnotationStore;
import dev.dashboards.domain.internal.store.DashboardStore;
import dev.dashboards.domain.internal.store.InvalidationStore;
import dev.dashboards.domain.internal.store.RegistrationStore;
import dev.dashboards.domain.internal.store.ShareStore;
import dev.dashboards.domain.internal.store.Signals;

/**
 * Where everything is kept. Get one from an adapter and hand it to the builder: its methods check no permission, and
 * neither calling nor implementing them is API.
 */
public interface Store {

    DashboardStore dashboards();

    ShareStore shares();

    AnnotationStore annotations();

    RegistrationStore registrations();

    InvalidationStore invalidations();

    /** Takes a connection until the result is closed. */
    Signals listen();

    boolean isReachable();
}
