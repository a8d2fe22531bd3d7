package dev.dashboards.application.config;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time such as {@code 30d}. */
@Beta
public final class DurationText {
    public static final String NOT_A_DURATION = "must be a number and a unit, such as 90s, 30m, 12h or 30d";

    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,5})([smhd])");
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("s", ChronoUnit.SECONDS, "m", ChronoUnit.MINUTES, "h", ChronoUnit.HOURS, "d", ChronoUnit.DAYS);

    private DurationText() {}

    public static Optional<Duration> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(Duration.of(Long.parseLong(parts.group(1)), requireNonNull(UNITS.get(parts.group(2)))))
                : Optional.empty();
    }
}
