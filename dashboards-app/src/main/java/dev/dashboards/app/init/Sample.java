package dev.dashboards.app.init;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a table's first rows show of a column.
 *
 * @param filled the share of those rows that have a value; 1 if there are no rows
 * @param count how many have one
 * @param values some of the distinct ones, as text
 * @param risk what any of them gives away
 */
record Sample(double filled, int count, int distinct, List<String> values, Optional<Risk> risk) {
    private static final int KEPT_VALUES = 100;

    /** Takes the values one at a time. */
    static final class Builder {
        private final boolean isText;
        private final Set<Integer> hashes = new HashSet<>();
        private final List<String> values = new ArrayList<>();
        private Optional<Risk> risk = Optional.empty();
        private int rows;
        private int count;

        Builder(boolean isText) {
            this.isText = isText;
        }

        void add(@Nullable String value) {
            rows++;
            if (value == null || value.isEmpty()) {
                return;
            }
            count++;
            if (hashes.add(value.hashCode())) {
                if (values.size() < KEPT_VALUES) {
                    values.add(value);
                }
                if (isText && risk.filter(Risk::isSecret).isEmpty()) {
                    Optional<Risk> earlier = risk;
                    risk = Risk.ofValue(value).or(() -> earlier);
                }
            }
        }

        Sample build() {
            return new Sample(rows == 0 ? 1 : (double) count / rows, count, hashes.size(), values, risk);
        }
    }
}
