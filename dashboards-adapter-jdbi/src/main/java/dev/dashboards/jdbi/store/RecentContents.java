package dev.dashboards.jdbi.store;

import dev.dashboards.domain.dashboard.Content;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Spares the dashboards that are read most the parsing of their content. Each has one slot, which another may take. */
final class RecentContents {
    private static final int SLOTS = 128;
    private static final int MAX_LENGTH = 16_000;

    private record Parsed(String json, Content content) {}

    private final AtomicReferenceArray<Parsed> slots = new AtomicReferenceArray<>(SLOTS);

    Content read(UUID dashboard, String json, @Nullable String document) {
        if (document != null || json.length() > MAX_LENGTH) {
            return ContentJson.read(json, document);
        }
        int slot = Math.floorMod(dashboard.hashCode(), SLOTS);
        Parsed parsed = slots.get(slot);
        if (parsed == null || !parsed.json().equals(json)) {
            parsed = new Parsed(json, ContentJson.read(json, null));
            slots.set(slot, parsed);
        }
        return parsed.content();
    }
}
