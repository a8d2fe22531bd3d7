package dev.dashboards.domain.time;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.api.Beta;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A period as users write it, most often relative to now. Tokens ignore case, and a unit is {@code h}, {@code d},
 * {@code w}, {@code m}, {@code q} or {@code y}.
 *
 * <ul>
 *   <li>Each {@link PeriodToken}, such as {@code today} or {@code mtd}.
 *   <li>{@code last_12m}: that many calendar units, ending with the whole of the current one.
 *   <li>{@code previous_1m}: that many whole units before the current one.
 *   <li>{@code next_30d}: that many units, starting with the current one.
 *   <li>{@code 2026-01-01..2026-03-31}: those days, both included.
 *   <li>{@code all}: no period.
 * </ul>
 */
@Beta
public final class PeriodExpression {
    /** The message for text that {@link #parse} cannot read. */
    public static final String NOT_A_PERIOD =
            "must be a period, such as today, yesterday, wtd, mtd, qtd, ytd, last_30d, previous_1m, next_2w,"
                    + " 2026-01-01..2026-03-31 or all";

    private static final Pattern RELATIVE = Pattern.compile("(last|previous|next)_([1-9]\\d{0,5})([hdwmqy])");
    private static final Pattern DAYS = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) *\\.\\. *(\\d{4}-\\d\\d-\\d\\d)");
    private static final Map<String, TimeBucket> UNITS = Map.of(
            "h",
            TimeBucket.HOUR,
            "d",
            TimeBucket.DAY,
            "w",
            TimeBucket.WEEK,
            "m",
            TimeBucket.MONTH,
            "q",
            TimeBucket.QUARTER,
            "y",
            TimeBucket.YEAR);
    private static final int MAX_YEARS = 1_000;

    private final String token;
    private final BiFunction<Instant, ZoneId, Optional<Period>> resolver;

    private PeriodExpression(String token, BiFunction<Instant, ZoneId, Optional<Period>> resolver) {
        this.token = token;
        this.resolver = resolver;
    }

    /** The expression with a token's spelling and meaning. */
    public static PeriodExpression of(PeriodToken token) {
        return new PeriodExpression(token.token(), (now, zone) -> Optional.of(token.resolve(now, zone)));
    }

    /** Empty for any other text, for days out of order, and for more units than fill 1,000 years. */
    public static Optional<PeriodExpression> parse(String text) {
        String token = text.strip().toLowerCase(Locale.ROOT);
        if (token.equals("all")) {
            return Optional.of(new PeriodExpression(token, (now, zone) -> Optional.empty()));
        }
        return PeriodToken.parse(token)
                .map(PeriodExpression::of)
                .or(() -> relative(token))
                .or(() -> days(token));
    }

    /**
     * Like {@link #parse}, for a token that a program spells out.
     *
     * @throws IllegalArgumentException if it is no period
     */
    public static PeriodExpression valueOf(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' " + NOT_A_PERIOD));
    }

    /** Its spelling on the wire, in lower case. */
    public String token() {
        return token;
    }

    /** The {@link PeriodToken} with the same spelling, if there is one. */
    public Optional<PeriodToken> asToken() {
        return PeriodToken.parse(token);
    }

    /** Its bounds at a moment, by the calendar of a zone; empty for {@code all}. */
    public Optional<Period> resolve(Instant now, ZoneId zone) {
        return resolver.apply(now, zone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodExpression expression && token.equals(expression.token);
    }

    @Override
    public int hashCode() {
        return token.hashCode();
    }

    @Override
    public String toString() {
        return token;
    }

    private static Optional<PeriodExpression> relative(String token) {
        Matcher parts = RELATIVE.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int count = Integer.parseInt(parts.group(2));
        TimeBucket unit = requireNonNull(UNITS.get(parts.group(3)));
        int first = switch (parts.group(1)) {
            case "last" -> 1 - count;
            case "previous" -> -count;
            default -> 0;
        };
        ZonedDateTime epoch = Instant.EPOCH.atZone(ZoneOffset.UTC);
        return unit.plus(epoch, count).isAfter(epoch.plusYears(MAX_YEARS))
                ? Optional.empty()
                : Optional.of(new PeriodExpression(token, (now, zone) -> {
                    ZonedDateTime current = unit.startOf(now.atZone(zone));
                    return Optional.of(new Period(
                            unit.plus(current, first).toInstant(),
                            unit.plus(current, first + (long) count).toInstant()));
                }));
    }

    private static Optional<PeriodExpression> days(String token) {
        Matcher parts = DAYS.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            LocalDate first = LocalDate.parse(parts.group(1));
            LocalDate last = LocalDate.parse(parts.group(2));
            // East of Greenwich the very first day starts before the year 1.
            return first.getYear() < 1 || last.isBefore(first)
                    ? Optional.empty()
                    : Optional.of(new PeriodExpression(
                            first + ".." + last,
                            (now, zone) -> Optional.of(new Period(
                                    Collections.max(List.of(Times.midnight(first, zone), Period.EARLIEST)),
                                    Times.midnight(last.plusDays(1), zone)))));
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
