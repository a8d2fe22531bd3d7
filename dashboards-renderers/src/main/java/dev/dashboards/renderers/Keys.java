package dev.dashboards.renderers;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels and the order of the values that rows are grouped by. */
final class Keys {

    private Keys() {}

    static String label(@Nullable Object key, ZoneId zone) {
        if (key instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (key instanceof Instant time) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
        }
        return key == null ? "(null)" : key.toString();
    }

    static List<String> labels(List<@Nullable Object> keys, ZoneId zone) {
        return keys.stream().map(key -> label(key, zone)).toList();
    }

    /** The order in which a source returns keys of one type. */
    static int compare(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a == null, b == null);
        }
        if (a instanceof BigDecimal number) {
            return number.compareTo((BigDecimal) b);
        }
        if (a instanceof Instant time) {
            return time.compareTo((Instant) b);
        }
        if (a instanceof LocalDate day) {
            return day.compareTo((LocalDate) b);
        }
        return Arrays.compare(
                a.toString().codePoints().toArray(), b.toString().codePoints().toArray());
    }

    static int compareAll(List<@Nullable Object> a, List<@Nullable Object> b) {
        return Arrays.compare(a.toArray(), b.toArray(), Keys::compare);
    }
}
