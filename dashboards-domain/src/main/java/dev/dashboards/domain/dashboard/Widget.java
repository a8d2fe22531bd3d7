package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Tile;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A widget on a dashboard. Its id lasts through edits and versions.
 *
 * @param slug its name in the definition that it was imported from, or null if the tenant added it
 */
public record Widget(UUID id, @Nullable String slug, WidgetSpec spec) implements Tile {

    /** A widget that the tenant adds, with a new id. */
    public static Widget of(WidgetSpec spec) {
        return new Widget(UUID.randomUUID(), null, spec);
    }

    /** The same widget, by id and slug, with another spec. */
    public Widget withSpec(WidgetSpec changed) {
        return new Widget(id, slug, changed);
    }

    /** The same widget on another tab, or for null on the first. */
    @Beta
    public Widget on(@Nullable String tab) {
        return withSpec(spec.toBuilder().tab(tab).build());
    }

    @Override
    public @Nullable Corner corner() {
        return spec.corner();
    }

    @Override
    public int width() {
        return spec.width();
    }

    @Override
    public int height() {
        return spec.height();
    }

    @Override
    public String label() {
        return spec.titleKey();
    }
}
