package dev.dashboards.domain.query;

import dev.dashboards.domain.text.WireNames;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column as users and renderers see it: without its SQL.
 *
 * @param currency an ISO 4217 code if the column holds money
 */
public record Field(String name, ColumnType type, @Nullable String currency) {

    /** The key of the host's message for its label. */
    public String labelKey() {
        return "Column:" + name;
    }

    /** The host's message for it, or else its name in words: {@code OrderDate} is "Order Date". */
    public String label(Function<String, Optional<String>> messages) {
        return messages.apply(labelKey()).orElseGet(() -> WireNames.inWords(name));
    }
}
