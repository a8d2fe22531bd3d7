package dev.dashboards.application.render;

import dev.dashboards.domain.api.Beta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a widget, whose rows are asked for.
 *
 * @param keys one for each of the widget's keys, as text of what its snapshot gives as {@code key}; null for null
 * @param measure the name of a visible measure; null for the first
 */
@Beta
public record FigureRef(
        List<@Nullable String> keys, @Nullable String measure) {
    /** Copies the keys. */
    public FigureRef {
        keys = Collections.unmodifiableList(new ArrayList<>(keys));
    }
}
