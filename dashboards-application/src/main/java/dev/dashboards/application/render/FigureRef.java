package dev.dashboards.application.render;

import dev.dashboards.domain.api.Beta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a widget, whose rows are asked for.
 *
 * @param keys one for each of the widget's keys, as text of what its snapshot gives as {@code key}; null for null
 * @param measure the name of a visible measure; null for the first
 * @param totalOver the positions in {@code keys}, from 0, that the figure is a total over; their values are ignored
 */
@Beta
public record FigureRef(
        List<@Nullable String> keys, @Nullable String measure, Set<Integer> totalOver) {
    /** A figure that is no total. */
    public FigureRef(List<@Nullable String> keys, @Nullable String measure) {
        this(keys, measure, Set.of());
    }

    /** Copies the collections. */
    public FigureRef {
        keys = Collections.unmodifiableList(new ArrayList<>(keys));
        totalOver = Set.copyOf(totalOver);
    }
}
