package dev.dashboards.app.startup;

import dev.dashboards.application.config.DurationText;
import java.time.Duration;
import java.util.Optional;

/** Reads a length of time such as {@code 30d}. */
public final class Durations {
    public static final String NOT_A_DURATION = DurationText.NOT_A_DURATION;

    private Durations() {}

    public static Optional<Duration> parse(String text) {
        return DurationText.parse(text);
    }
}
