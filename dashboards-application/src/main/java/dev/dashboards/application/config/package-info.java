/** Reads the YAML configuration format, for the server and for Spring Boot. Start at {@link dev.dashboards.application.config.ConfigFile}. It needs {@code org.yaml:snakeyaml}. */
@NullMarked
package dev.dashboards.application.config;

import org.jspecify.annotations.NullMarked;
