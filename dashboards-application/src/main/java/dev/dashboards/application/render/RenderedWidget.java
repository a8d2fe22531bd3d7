package dev.dashboards.application.render;

import dev.dashboards.domain.grid.Area;
import java.time.Instant;
import java.util.UUID;

/**
 * One widget, rendered.
 *
 * @param title in the request's locale
 */
public record RenderedWidget(UUID id, String kind, String title, Area area, Instant emittedAt, Outcome outcome) {

    /** A copy with another title, which shares this one's outcome. */
    public RenderedWidget withTitle(String other) {
        return new RenderedWidget(id, kind, other, area, emittedAt, outcome);
    }
}
