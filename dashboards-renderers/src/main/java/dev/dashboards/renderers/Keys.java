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

    static List<String> labels(List<@Nullable Object> keys, ZoneId zone) {
        return keys.stream().map(key -> label(key, zone)).toList();
    }
}
