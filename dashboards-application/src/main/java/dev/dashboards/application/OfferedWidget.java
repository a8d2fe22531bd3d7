package dev.dashboards.application;

import dev.dashboards.domain.grid.Size;
import org.jspecify.annotations.Nullable;

/**
 * An app's widget that a user may place.
 *
 * @param id its kind
 * @param type {@code shortcut}, {@code list} or {@code iframe}
 * @param minimum the least that it can be made
 */
public record OfferedWidget(
        String id, String type, String title, @Nullable String subtitle, Size minimum) {}
