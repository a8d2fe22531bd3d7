package dev.dashboards.jdbi.store;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.dashboard.Content;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Spares the dashboards that are read most the parsing of their content. Each has one slot, which another may take. */
final class RecentContents {
    private static final int SLOTS = 128;

    private record Parsed(String json, Content content) {}

    private final AtomicReferenceArray<Parsed> slots = new AtomicReferenceArray<>(SLOTS);
    private final Map<Object, WeakReference<Content>> inUse = new ConcurrentHashMap<>();

    /** A long content without its document, if anything still holds it. */
    @Nullable
    Content stillInUse(Object version) {
        WeakReference<Content> known = inUse.get(version);
        return known == null ? null : known.get();
    }

    /** Returns the one copy of a long content, so that its renders and streams do not each hold their own. */
    synchronized Content share(Object version, Content content) {
        inUse.values().removeIf(reference -> reference.get() == null);
        Content shared = requireNonNullElse(stillInUse(version), content);
        inUse.put(version, new WeakReference<>(shared));
        return shared;
    }

    Content read(UUID dashboard, String json, @Nullable String document) {
        if (document != null) {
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
