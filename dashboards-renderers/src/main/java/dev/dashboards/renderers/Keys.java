package dev.dashboards.renderers;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of the values that rows are grouped by. */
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

    /** The value itself, which tells apart what has one label. A time has the offset of the zone, as in its label. */
    static @Nullable Object raw(@Nullable Object key, ZoneId zone) {
        return key instanceof Instant ? label(key, zone) : key;
    }

    static List<@Nullable Object> raws(List<@Nullable Object> keys, ZoneId zone) {
        return keys.stream().<@Nullable Object>map(key -> raw(key, zone)).toList();
    }

    /** For an export: a number stays a number, or a negative one would be escaped like a formula. */
    static Object cell(String label, @Nullable Object raw) {
        return raw instanceof BigDecimal ? raw : label;
    }

    static List<String> labels(List<@Nullable Object> keys, ZoneId zone) {
        return keys.stream().map(key -> label(key, zone)).toList();
    }
}
