package dev.dashboards.http.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.http.internal.exchange.Capacity;
import dev.dashboards.http.internal.exchange.Spool;
import dev.dashboards.http.internal.rendering.RenderBodies;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;

/** Serializes a rendered widget once for all streams that watch it. They get the same object, which is the key. */
final class WidgetEventCache {
    /** Entries can expire quickly, because subscribers are notified one right after another. */
    private final Cache<RenderedWidget, Spool> recent = Caffeine.newBuilder()
            .executor(Runnable::run)
            .weakKeys()
            .expireAfterAccess(Duration.ofSeconds(1))
            .<RenderedWidget, Spool>removalListener(
                    (widget, spool, cause) -> requireNonNull(spool).release())
            .build();

    /** The rest of a widget's JSON after its sequence, and the end of its event. The caller must release it. */
    Spool of(RenderedWidget widget, Capacity capacity, String tenant) {
        return requireNonNull(recent.asMap()
                .compute(
                        widget,
                        (same, known) ->
                                (known == null ? write(widget, new Spool(capacity, tenant, false)) : known).retain()));
    }

    /** Releases the expired entries. */
    void cleanUp() {
        recent.cleanUp();
    }

    void clear() {
        recent.invalidateAll();
    }

    private static Spool write(RenderedWidget widget, Spool spool) {
        boolean isWritten = false;
        try {
            var out = new OutputStreamWriter(spool, UTF_8);
            Json.write(RenderBodies.widget(widget), new EventData(out));
            out.write("\n\n");
            out.flush();
            spool.finish();
            isWritten = true;
            return spool;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!isWritten) {
                spool.release();
            }
        }
    }

    /** Leaves out the first member, and the line breaks of a plugin's raw JSON, which would end the event. */
    private static final class EventData extends Writer {
        private final Writer out;
        private boolean isPastSequence;

        EventData(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] characters, int from, int count) throws IOException {
            String text = new String(characters, from, count);
            int start = isPastSequence ? 0 : text.indexOf(',') + 1;
            isPastSequence |= start > 0;
            if (isPastSequence) {
                out.write(text.substring(start).replace('\n', ' ').replace('\r', ' '));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
