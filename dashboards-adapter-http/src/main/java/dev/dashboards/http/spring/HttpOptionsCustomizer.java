package dev.dashboards.http.spring;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.http.HttpOptions;

/** A bean that adjusts the auto-configured servlet's options. It runs before the YAML file is read. */
@Beta
@FunctionalInterface
public interface HttpOptionsCustomizer {

    /** The base path is {@code /analytics} at first, and must not be made empty. */
    void customize(HttpOptions options);
}
