package dev.dashboards.http;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source of map tiles. A map offers the layers of all providers, and starts with the one that its config names, or else the first. Without any, it draws a built-in outline of the world and asks no other host for anything.
 *
 * @param layers at least one; the first is used where a map prefers a kind that is not among them
 */
public record MapProvider(String name, List<Layer> layers) {

    /**
     * Copies the layers.
     *
     * @throws InvalidInputException if there are none
     */
    public MapProvider {
        layers = List.copyOf(layers);
        if (layers.isEmpty()) {
            throw new InvalidInputException("layers", "must hold at least one layer");
        }
    }

    /** What a layer shows. */
    public enum LayerKind {
        PLAN,
        SATELLITE,
        HYBRID,
        TOPO,
        CUSTOM
    }

    /**
     * One set of tiles.
     *
     * @param urlTemplate with {@code {z}}, {@code {x}} and {@code {y}}; every signed-in user can read it
     * @param attribution plain text
     */
    public record Layer(
            LayerKind kind,
            String name,
            String urlTemplate,
            @Nullable String attribution,
            int maxZoom) {

        /**
         * Checks the members.
         *
         * @throws InvalidInputException if the template is not a URL or path with {@code {z}}, or the zoom is negative
         */
        public Layer {
            var faults = new Faults();
            faults.require(
                    urlTemplate.matches("(https?://|/).*\\{z}.*"),
                    "urlTemplate",
                    "must be a URL or path with {z}, {x} and {y}");
            faults.require(maxZoom >= 0, "maxZoom", "must be 0 or greater");
            faults.throwIfAny();
        }
    }
}
