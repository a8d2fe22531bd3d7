package dev.dashboards.application.internal.catalog;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.internal.text.Uuids;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.time.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a filter's text as a value of its column's type. */
public final class FilterValues {

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private FilterValues() {}

    public static Optional<?> parse(String text, Field field, Operator operator, ZoneId zone) {
        if (text.length() > Filter.MAX_VALUE_LENGTH || !Faults.isStorable(text)) {
            return Optional.empty();
        }
        String trimmed = text.strip();
        return switch (field.type()) {
            case TEXT -> Optional.of(text);
            case NUMBER ->
                Optional.of(trimmed)
                        .filter(NUMBER.asMatchPredicate())
                        .map(number -> new BigDecimal(number).stripTrailingZeros());
            case BOOLEAN -> truth(trimmed);
            case UUID -> Uuids.parse(trimmed);
            case TIMESTAMP -> Times.instant(trimmed, zone);
            case DATE -> date(trimmed, field, operator, zone);
            case GEOGRAPHY -> Optional.empty();
        };
    }

    public static String expected(ColumnType type) {
        return switch (type) {
            case TEXT -> "must be text of at most " + Filter.MAX_VALUE_LENGTH + " characters, without NUL";
            case NUMBER -> "must be a number, such as 1234.5";
            case BOOLEAN -> "must be true or false";
            case UUID -> "must be a UUID";
            case TIMESTAMP -> "must be an ISO 8601 date or time, such as 2026-04-01T00:00:00Z";
            case DATE -> "must be an ISO 8601 date, such as 2026-04-01";
            case GEOGRAPHY -> "cannot be compared with a geography";
        };
    }

    static Optional<Boolean> truth(String text) {
        return Stream.of(true, false)
                .filter(value -> value.toString().equalsIgnoreCase(text))
                .findFirst();
    }

    /**
     * What to compare a column with in place of an instant. For a date that is a day, which stands for its midnight.
     */
    static Object bound(Instant instant, Field field, Operator operator, ZoneId zone) {
        if (field.type() == ColumnType.TIMESTAMP) {
            return instant;
        }
        LocalDate day = LocalDate.ofInstant(instant, zone);
        boolean roundsUp = operator == Operator.GTE || operator == Operator.LT;
        return roundsUp && !Times.isMidnight(instant, zone) ? day.plusDays(1) : day;
    }

    private static Optional<Object> date(String text, Field field, Operator operator, ZoneId zone) {
        boolean needsExactDay = operator == Operator.EQ || operator == Operator.NE || operator == Operator.IN;
        return Times.instant(text, zone)
                .filter(instant -> !needsExactDay || Times.isMidnight(instant, zone))
                .map(instant -> bound(instant, field, operator, zone));
    }
}
