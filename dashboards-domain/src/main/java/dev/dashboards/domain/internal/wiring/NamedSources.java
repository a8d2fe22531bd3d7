package dev.dashboards.domain.internal.wiring;

import dev.dashboards.domain.data.QuerySource;
import java.util.Map;

/** Carries sources from one adapter's auto-configuration to the other's. The two adapters know only the domain. */
public interface NamedSources {

    /** By the names that queries use. */
    Map<String, QuerySource> byName();
}
