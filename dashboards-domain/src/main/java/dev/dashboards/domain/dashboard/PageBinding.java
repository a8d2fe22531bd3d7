package dev.dashboards.domain.dashboard;

import org.jspecify.annotations.Nullable;

/**
 * The page that a dashboard is the grid of.
 *
 * @param owner the subject whose personal page it is, or null if all who may see the page share the grid
 */
public record PageBinding(String path, @Nullable String owner) {}
