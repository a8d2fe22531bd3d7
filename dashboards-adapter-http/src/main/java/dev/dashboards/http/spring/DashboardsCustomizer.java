package dev.dashboards.http.spring;

import dev.dashboards.application.DashboardsBuilder;
import dev.dashboards.domain.api.Beta;

/** A bean that adjusts the auto-configured builder. It runs after the declaring beans, and before the YAML file is read. */
@Beta
@FunctionalInterface
public interface DashboardsCustomizer {

    /** The builder already has its store, sources, threads and renderers. */
    void customize(DashboardsBuilder builder);
}
