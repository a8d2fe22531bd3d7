package dev.dashboards.renderers;

import java.util.Arrays;
import java.util.List;

/** One key of an order as a config or a request spells it: a name, with {@code -} before it if it is descending. */
record SortSpec(String name, boolean descending) {
    static List<SortSpec> parse(List<String> spelled) {
        return spelled.stream()
                .flatMap(keys -> Arrays.stream(keys.split(",", -1)))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .map(key -> new SortSpec(key.substring(key.startsWith("-") ? 1 : 0), key.startsWith("-")))
                .toList();
    }

    String spelled() {
        return (descending ? "-" : "") + name;
    }
}
