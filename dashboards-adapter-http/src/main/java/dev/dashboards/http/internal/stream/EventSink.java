package dev.dashboards.http.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.dashboards.http.internal.exchange.Spool;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Writes events to one client without blocking. A queued event is replaced by a newer one with the same key, so the
 * queue never holds more than one for each widget.
 */
final class EventSink {
    private static final int CHUNK = 4 << 10;
    private static final long STALL_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** Done once nothing more will be written. */
    final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    /** A short prefix of this stream's own, and optionally a body that streams share. */
    private record Event(ByteBuffer start, @Nullable Spool rest) {
        void release() {
            if (rest != null) {
                rest.release();
            }
        }
    }

    private final Map<Object, Event> waiting = new LinkedHashMap<>();
    private final byte[] buffer = new byte[CHUNK];
    private @Nullable Spool writing;
    private long position;
    private jakarta.servlet.@Nullable ServletOutputStream out;
    private boolean isFlushed = true;
    private boolean isEnding;
    private long blockedSinceNanos;
    private boolean isBlocked;

    EventSink() {
        var unused = closed.thenRun(this::releaseAll);
    }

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

    void send(Object key, byte[] event) {
        send(key, event, null);
    }

    /** It releases the rest when that is sent or dropped. */
    void send(Object key, byte[] start, @Nullable Spool rest) {
        var event = new Event(ByteBuffer.wrap(start), rest);
        synchronized (this) {
            if (isEnding || closed.isDone()) {
                event.release();
            } else {
                Optional.ofNullable(waiting.remove(key)).ifPresent(Event::release);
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
                dropWaiting();
                waiting.put(this, new Event(ByteBuffer.wrap(event), null));
            }
        }
        flush();
    }

    /** Whether the client has taken nothing for too long. */
    synchronized boolean isStalled() {
        return isBlocked && System.nanoTime() - blockedSinceNanos > STALL_TIMEOUT_NANOS;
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
        if (writing != null) {
            int count = writing.read(position, buffer);
            position += count;
            if (position == writing.size()) {
                writing.release();
                writing = null;
            }
            isFlushed = false;
            stream.write(buffer, 0, count);
        } else if (!waiting.isEmpty()) {
            Event event =
                    requireNonNull(waiting.remove(waiting.keySet().iterator().next()));
            writing = event.rest();
            position = 0;
            isFlushed = false;
            stream.write(event.start().array());
        } else if (!isFlushed) {
            isFlushed = true;
            stream.flush();
        } else {
            return false;
        }
        return true;
    }

    private synchronized void releaseAll() {
        dropWaiting();
        if (writing != null) {
            writing.release();
            writing = null;
        }
    }

    private void dropWaiting() {
        waiting.values().forEach(Event::release);
        waiting.clear();
    }
}
