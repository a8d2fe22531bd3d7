package dev.dashboards.http.internal.rendering;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.grid.Area;
import dev.dashboards.http.internal.exchange.RawJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The JSON of small widgets that were sent lately. A render from the cache gives the very same outcome again, and then
 * only the widget's {@code emittedAt} needs to be written anew.
 */
public final class EncodedWidgets {
    /** With the size of an entry, this bounds the cache at 4 MiB. Each widget has one slot, which another may take. */
    private static final int SLOTS = 256;

    private static final int MAX_BYTES = 16 << 10;
    private static final String TIME_MEMBER = "\"emittedAt\":\"";

    /** With the outcome, this is all that a rendered widget has beside its time. */
    private record Tile(UUID id, String kind, String title, Area area) {}

    /** The outcome is held weakly, so that it leaves the heap when it leaves the result cache. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(Tile tile, WeakReference<Outcome> outcome, byte[] beforeTime, byte[] afterTime) {}

    private final AtomicReferenceArray<Entry> slots = new AtomicReferenceArray<>(SLOTS);

    /** The widgets as a member of a reply, which must be written as bytes. */
    JsonSerializable listOf(List<RenderedWidget> widgets) {
        return new JsonSerializable.Base() {
            @Override
            public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
                write(widgets, out, provider);
            }

            @Override
            public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer types)
                    throws IOException {
                serialize(out, provider);
            }
        };
    }

    private void write(List<RenderedWidget> widgets, JsonGenerator out, SerializerProvider provider)
            throws IOException {
        // Formatting a time is slow, and most widgets of a render have the same.
        Map<Instant, byte[]> times = new HashMap<>();
        out.writeStartArray();
        for (RenderedWidget widget : widgets) {
            if (widget.outcome() instanceof Outcome.Snapshot snapshot
                    && snapshot.json().length() <= MAX_BYTES) {
                Entry entry = entryOf(widget);
                byte[] time = times.computeIfAbsent(
                        widget.emittedAt(), at -> at.toString().getBytes(UTF_8));
                RawJson.writeEncoded(out, entry.beforeTime(), time, entry.afterTime());
            } else {
                provider.defaultSerializeValue(RenderBodies.widget(widget), out);
            }
        }
        out.writeEndArray();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two outcomes would cost as much as writing one.
    private Entry entryOf(RenderedWidget widget) {
        var tile = new Tile(widget.id(), widget.kind(), widget.title(), widget.area());
        int slot = Math.floorMod(System.identityHashCode(widget.outcome()) ^ tile.hashCode(), SLOTS);
        Entry entry = slots.get(slot);
        if (entry == null
                || entry.outcome().get() != widget.outcome()
                || !entry.tile().equals(tile)) {
            entry = encode(tile, widget);
            if (entry.beforeTime().length + entry.afterTime().length <= MAX_BYTES) {
                slots.set(slot, entry);
            }
        }
        return entry;
    }

    private static Entry encode(Tile tile, RenderedWidget widget) {
        var out = new ByteArrayOutputStream();
        Json.write(RenderBodies.widget(widget), out);
        byte[] bytes = out.toByteArray();
        // One character for each byte. The time comes before the snapshot, and quotes within a string are escaped.
        String text = new String(bytes, ISO_8859_1);
        int start = text.indexOf(TIME_MEMBER) + TIME_MEMBER.length();
        return new Entry(
                tile,
                new WeakReference<>(widget.outcome()),
                Arrays.copyOf(bytes, start),
                Arrays.copyOfRange(bytes, text.indexOf('"', start), bytes.length));
    }
}
