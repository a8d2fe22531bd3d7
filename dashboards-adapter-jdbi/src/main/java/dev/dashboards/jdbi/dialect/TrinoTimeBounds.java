package dev.dashboards.jdbi.dialect;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares a column of dates or timestamps with a bound of the column's own type and precision. Given any other, Trino casts the
 * column, and a connector can then skip neither partitions nor files.
 *
 * @param step the distance between two values that the column can hold
 */
record TrinoTimeBounds(Sql column, String type, Duration step) {
    private static final Pattern TIMESTAMP = Pattern.compile("timestamp\\((\\d+)\\)( with time zone)?");
    private static final int NANO_DIGITS = 9;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd HH:mm:ss.SSSSSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** Empty for a column of another type. */
    static Optional<TrinoTimeBounds> of(SqlColumn column) {
        String type = column.typeName();
        Matcher timestamp = TIMESTAMP.matcher(type);
        if (timestamp.matches()) {
            int droppedDigits = Math.max(0, NANO_DIGITS - Integer.parseInt(timestamp.group(1)));
            return Optional.of(new TrinoTimeBounds(
                    column.sql(),
                    type,
                    Duration.ofNanos(BigInteger.TEN.pow(droppedDigits).longValueExact())));
        }
        return type.equals("date")
                ? Optional.of(new TrinoTimeBounds(column.sql(), type, Duration.ofDays(1)))
                : Optional.empty();
    }

    /** A date stands for its whole day in UTC. */
    Sql compare(String operator, Temporal time) {
        if (operator.equals("=")) {
            return Sql.of("({0} and {1})", compare(">=", time), compare("<=", time));
        }
        boolean isAtStart = operator.equals(">=") || operator.equals("<");
        if (time instanceof LocalDate day) {
            Instant midnight = (isAtStart ? day : day.plusDays(1))
                    .atStartOfDay(ZoneOffset.UTC)
                    .toInstant();
            return test(operator.startsWith(">") ? ">=" : "<", midnight);
        }
        // A bound between two of the column's values moves to the one that keeps the same rows.
        Instant bound = (Instant) time;
        long stepSeconds = Math.max(1, step.toSeconds());
        Instant below = Instant.ofEpochSecond(
                Math.floorDiv(bound.getEpochSecond(), stepSeconds) * stepSeconds,
                bound.getNano() - bound.getNano() % step.toNanos());
        return test(operator, isAtStart && !below.equals(bound) ? below.plus(step) : below);
    }

    private Sql test(String operator, Instant bound) {
        String clock = CLOCK.format(bound).replace("+", "");
        String text = type.equals("date")
                ? clock.substring(0, clock.indexOf(' '))
                : type.endsWith("zone") ? clock + " UTC" : clock;
        return Sql.of("{0} " + operator + " cast({1} as " + type + ")", column, Sql.parameter(text));
    }
}
