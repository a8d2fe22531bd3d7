package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.fault.InvalidInputException;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A request's body, received whole within a limit of size and time. A large one waits on disk. */
final class Upload implements AutoCloseable {
    private static final int KEPT_IN_MEMORY = 32 << 10;
    private static final int BUFFER_BYTES = 8 << 10;
    private static final int MAX_DISCARDED_BYTES = 32 << 20;
    private static final Duration READ_TIMEOUT = Duration.ofSeconds(5);
    private static final int MIN_BYTES_PER_SECOND = 16 << 10;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private @Nullable FileChannel rest;
    private long size;

    private Upload() {}

    static Upload receive(Context context, int maxBytes) {
        Supplier<ApiException> tooLarge = () ->
                new ApiException(413, "The request body is larger than the limit of " + (maxBytes >> 20) + " MiB.");
        if (context.req().getContentLengthLong() > maxBytes) {
            throw tooLarge.get();
        }
        var upload = new Upload();
        try {
            if (context.req().getContentLengthLong() != 0 && !read(context, maxBytes, upload::add)) {
                throw tooLarge.get();
            }
            return upload;
        } catch (RuntimeException e) {
            upload.close();
            throw e;
        }
    }

    /**
     * Sends the reply, then reads the rest of the body, since a client that is still sending would otherwise get a
     * connection reset. That blocks a thread on the client, so it is done only if a permit is free.
     */
    static void discardRest(Context context, Semaphore permits) {
        if (context.statusCode() != 408
                && (context.req().getContentLengthLong() > KEPT_IN_MEMORY || context.statusCode() == 413)
                && permits.tryAcquire()) {
            try {
                context.res().flushBuffer();
                if (context.header("Expect") == null) {
                    read(context, MAX_DISCARDED_BYTES, bytes -> {});
                }
            } catch (IOException | ApiException | InvalidInputException endOfBody) {
                // The client left or is too slow; either way there is no more to do.
            } finally {
                permits.release();
            }
        }
    }

    long size() {
        return size;
    }

    /** A new stream over the whole body. */
    InputStream open() throws IOException {
        var first = new ByteArrayInputStream(start.toByteArray());
        return rest == null
                ? first
                : new SequenceInputStream(first, new FilterInputStream(Channels.newInputStream(rest.position(0))) {
                    @Override
                    public void close() {}
                });
    }

    @Override
    public void close() {
        try {
            if (rest != null) {
                rest.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(ByteBuffer bytes) {
        size += bytes.remaining();
        try {
            if (size <= KEPT_IN_MEMORY) {
                Channels.newChannel(start).write(bytes);
                return;
            }
            FileChannel file = rest == null ? TemporaryFiles.open() : rest;
            rest = file;
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns false if the body is longer than {@code maxBytes}. Only on Jetty does a read that gets no bytes time out.
     */
    private static boolean read(Context context, int maxBytes, Consumer<ByteBuffer> action) {
        long startNanos = System.nanoTime();
        long length = context.req().getContentLengthLong();
        var buffer = new byte[(int) (length < 0 ? BUFFER_BYTES : Math.min(length + 1, BUFFER_BYTES))];
        long total = 0;
        Runnable restore = ClientConnection.of(context).withIdleTimeout(READ_TIMEOUT);
        try {
            InputStream in = context.req().getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > maxBytes) {
                    return false;
                }
                if (System.nanoTime() - startNanos
                        > READ_TIMEOUT.plusSeconds(total / MIN_BYTES_PER_SECOND).toNanos()) {
                    throw tooSlow(context);
                }
                action.accept(ByteBuffer.wrap(buffer, 0, count));
            }
            return true;
        } catch (IOException e) {
            throw e.getCause() instanceof TimeoutException
                    ? tooSlow(context)
                    : new InvalidInputException("body", "did not arrive whole");
        } finally {
            restore.run();
        }
    }

    private static ApiException tooSlow(Context context) {
        context.header("Connection", "close");
        return new ApiException(
                408,
                "The request body came too slowly. It has " + READ_TIMEOUT.toSeconds()
                        + " seconds, and one more for each " + (MIN_BYTES_PER_SECOND >> 10) + " KiB.");
    }
}
