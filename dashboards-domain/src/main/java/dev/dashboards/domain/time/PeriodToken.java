package dev.dashboards.domain.time;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A period named relative to today. Each but {@link #YESTERDAY} includes today. */
public enum PeriodToken {
    TODAY,
    YESTERDAY,
    LAST_7D,
    LAST_30D,
    LAST_90D,
    WTD,
    MTD,
    QTD,
    YTD;

    /** Its spelling on the wire, such as {@code last_7d}. */
    public String token() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<PeriodToken> parse(String token) {
        return Arrays.stream(values())
                .filter(known -> known.token().equalsIgnoreCase(token))
                .findFirst();
    }

    /** The message for a token that {@link #parse} does not know. */
    public static String mustBeOneOf() {
        return Arrays.stream(values()).map(PeriodToken::token).collect(joining(", ", "must be one of ", ""));
    }
}
