package dev.dashboards.domain.render;

import java.util.Optional;

/** Resolves the {@code blob:name} sources of images. A host may supply one. */
@FunctionalInterface
public interface Blobs {

    /**
     * Finds an image.
     *
     * @param name users' text
     * @return a URL that the tenant's browsers can load; a {@code data:} URL will do
     */
    Optional<String> urlOf(String tenant, String name);
}
