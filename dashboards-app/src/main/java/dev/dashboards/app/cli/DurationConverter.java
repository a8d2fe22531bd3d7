package dev.dashboards.app.cli;

import dev.dashboards.app.startup.Durations;
import java.time.Duration;
import picocli.CommandLine;

/** Reads an option's length of time. */
final class DurationConverter implements CommandLine.ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        return Durations.parse(text)
                .orElseThrow(
                        () -> new CommandLine.TypeConversionException("'" + text + "' " + Durations.NOT_A_DURATION));
    }
}
