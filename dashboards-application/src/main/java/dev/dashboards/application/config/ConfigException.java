package dev.dashboards.application.config;

import dev.dashboards.domain.api.Beta;

/** A configuration file cannot be used. The message has a line for each fault, with the file's name and line number. */
@Beta
public final class ConfigException extends RuntimeException {

    ConfigException(String message) {
        super(message);
    }
}
