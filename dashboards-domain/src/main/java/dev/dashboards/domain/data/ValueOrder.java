package dev.dashboards.domain.data;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order in which every source returns values: null last, and text by code point. */
public final class ValueOrder {

    private ValueOrder() {}

    /** Compares two values of one column, as a {@link java.util.Comparator} does. */
    public static int compare(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a == null, b == null);
        }
        if (a instanceof String first && b instanceof String second) {
            return byCodePoint(first, second);
        }
        if (a instanceof BigDecimal first && b instanceof BigDecimal second) {
            return first.compareTo(second);
        }
        if (a instanceof Instant first && b instanceof Instant second) {
            return first.compareTo(second);
        }
        if (a instanceof LocalDate first && b instanceof LocalDate second) {
            return first.compareTo(second);
        }
        int byType = a.getClass().getName().compareTo(b.getClass().getName());
        return byType != 0 ? byType : byCodePoint(a.toString(), b.toString());
    }

    /** Like {@link #compare(Object, Object)} in either direction. Null stays last when the order is descending. */
    public static int compare(@Nullable Object a, @Nullable Object b, boolean descending) {
        return descending && a != null && b != null ? compare(b, a) : compare(a, b);
    }

    /** Compares two lists of keys, value by value. */
    public static int compareAll(List<@Nullable Object> a, List<@Nullable Object> b) {
        return Arrays.compare(a.toArray(), b.toArray(), ValueOrder::compare);
    }

    private static int byCodePoint(String a, String b) {
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
