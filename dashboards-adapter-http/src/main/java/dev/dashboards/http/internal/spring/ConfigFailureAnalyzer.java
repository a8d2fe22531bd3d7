package dev.dashboards.http.internal.spring;

import dev.dashboards.application.config.ConfigException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the faults of the YAML file as the server does, one to a line and without a stack trace. */
final class ConfigFailureAnalyzer extends AbstractFailureAnalyzer<ConfigException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, ConfigException cause) {
        return new FailureAnalysis(cause.getMessage(), "Correct these lines of the dashboards' declarations.", cause);
    }
}
