package dev.dashboards.http.internal.stream;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes events to one client without ever waiting for it. Of those with the same key that still wait, only the newest
 * is kept, so the queue never holds more than one for each widget.
 */
final class EventSink {
    private static final int CHUNK = 32 << 10;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** Done once nothing more will be written. */
    final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    private final Map<Object, Supplier<List<byte[]>>> waiting = new LinkedHashMap<>();
    private final Deque<ByteBuffer> writing = new ArrayDeque<>();
    private jakarta.servlet.@Nullable ServletOutputStream out;
    private boolean isFlushed = true;
    private boolean isEnding;
    private long blockedSinceNanos;
    private boolean isBlocked;

    /** Nothing may be written before the container has called back once. */
    void open(ServletOutputStream stream) {
        stream.setWriteListener(new WriteListener() {
            @Override
            public void onWritePossible() {
                synchronized (EventSink.this) {
                    out = stream;
                }
                flush();
            }

            @Override
            public void onError(Throwable cause) {
                closed.complete(false);
            }
        });
    }

    /** The event is made when its turn comes. */
    void send(Object key, Supplier<List<byte[]>> event) {
        synchronized (this) {
            if (!isEnding) {
                waiting.remove(key);
                waiting.put(key, event);
            }
        }
        flush();
    }

    /** Drops what waits, and closes after one last event. */
    void end(byte[] event) {
        synchronized (this) {
            if (!isEnding) {
                isEnding = true;
                waiting.clear();
                waiting.put(this, () -> List.of(event));
            }
        }
        flush();
    }

    /** Whether the client has taken nothing for too long. */
    synchronized boolean isStalled() {
        return isBlocked && System.nanoTime() - blockedSinceNanos > PATIENCE_NANOS;
    }

    private void flush() {
        try {
            if (drain()) {
                closed.complete(true);
            }
        } catch (IOException | IllegalStateException e) {
            closed.complete(false);
        }
    }

    /** Returns whether it is time to close. The last event is not waited for. */
    private synchronized boolean drain() throws IOException {
        while (out != null && !closed.isDone()) {
            if (!out.isReady()) {
                blockedSinceNanos = isBlocked ? blockedSinceNanos : System.nanoTime();
                isBlocked = true;
                return isEnding;
            }
            isBlocked = false;
            if (!writeSome(out)) {
                return isEnding;
            }
        }
        return false;
    }

    private boolean writeSome(ServletOutputStream stream) throws IOException {
        if (writing.isEmpty() && !waiting.isEmpty()) {
            requireNonNull(waiting.remove(waiting.keySet().iterator().next()))
                    .get()
                    .forEach(part -> writing.add(ByteBuffer.wrap(part)));
        }
        ByteBuffer part = writing.poll();
        if (part == null) {
            if (isFlushed) {
                return false;
            }
            isFlushed = true;
            stream.flush();
            return true;
        }
        int from = part.position();
        int length = Math.min(part.remaining(), CHUNK);
        if (part.position(from + length).hasRemaining()) {
            writing.addFirst(part);
        }
        isFlushed = false;
        stream.write(part.array(), part.arrayOffset() + from, length);
        return true;
    }
}
