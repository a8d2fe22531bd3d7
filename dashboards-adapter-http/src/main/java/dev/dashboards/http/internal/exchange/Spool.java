package dev.dashboards.http.internal.exchange;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A buffered reply: in memory if it is small and there is room, and otherwise in a temporary file. A slow client
 * therefore holds neither the memory budget nor a database connection. One thread writes and {@link #finish}es it, and
 * then any number can read it.
 */
public final class Spool extends OutputStream {
    /** What fits into Jetty's buffer, so that writing it does not wait for the client. */
    static final int UNBLOCKING_BYTES = 32 << 10;

    private static final int MAX_IN_MEMORY = 128 << 10;

    /** A file counts as at least this, which bounds how many are open. */
    private static final int DISK_STEP = 1 << 20;

    /** The room for spooled bytes is used up. */
    static final class FullException extends IOException {}

    private final Capacity capacity;
    private final String tenant;
    private final boolean mayCompress;
    private final AtomicInteger users = new AtomicInteger(1);
    private final ByteChunks head = new ByteChunks();
    private long size;
    private @Nullable FileChannel file;
    private @Nullable OutputStream toFile;
    private long heldMemory;
    private long heldDisk;

    /** If it may compress, it does so as gzip once it moves to disk. */
    public Spool(Capacity capacity, String tenant, boolean mayCompress) {
        this.capacity = capacity;
        this.tenant = tenant;
        this.mayCompress = mayCompress;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (fitsInMemory(length)) {
            add(Arrays.copyOfRange(bytes, from, from + length));
            return;
        }
        OutputStream out = toFile == null ? moveToDisk() : toFile;
        // In pieces, since the JDK keeps a direct buffer of the largest write's size for each thread.
        for (int done = 0; done < length; done += UNBLOCKING_BYTES) {
            out.write(bytes, from + done, Math.min(UNBLOCKING_BYTES, length - done));
        }
    }

    /** Like {@link #write(byte[])}, but it may keep the array, which must not be changed afterwards. */
    void add(byte[] bytes) throws IOException {
        if (fitsInMemory(bytes.length)) {
            head.add(bytes);
            size += bytes.length;
        } else {
            write(bytes);
        }
    }

    /** Ends the writing of a reply that may not be sent at once. */
    public void finish() throws IOException {
        if (toFile == null && capacity.buffers.tryAcquire(tenant, size)) {
            heldMemory = size;
        } else {
            (toFile == null ? moveToDisk() : toFile).close();
        }
    }

    /** How many bytes there are to read. */
    public long size() {
        return size;
    }

    /** Copies bytes from a position into a buffer, and returns how many. */
    public int read(long position, byte[] buffer) throws IOException {
        if (file == null) {
            return head.read((int) position, buffer);
        }
        int length = (int) Math.min(buffer.length, size - position);
        int count = file.read(ByteBuffer.wrap(buffer, 0, length), position);
        if (count < 0) {
            throw new EOFException();
        }
        return count;
    }

    /** Writes a reply that {@link #isSmall}, in pieces of at most a size. */
    void writeSmallTo(OutputStream out, int pieceBytes) throws IOException {
        head.writeTo(out, pieceBytes);
    }

    /** Raises the reference count. Each call needs a {@link #release}. */
    public Spool retain() {
        users.incrementAndGet();
        return this;
    }

    /** Lowers the reference count, and deletes the bytes at zero. */
    public void release() {
        if (users.decrementAndGet() > 0) {
            return;
        }
        if (heldMemory > 0) {
            capacity.buffers.release(tenant, heldMemory);
        }
        if (file != null) {
            capacity.disk.release(tenant, heldDisk);
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Whether it is small enough to be written at once, and so needs no {@link #finish}. */
    boolean isSmall() {
        return file == null && size <= UNBLOCKING_BYTES;
    }

    boolean isCompressed() {
        return file != null && mayCompress;
    }

    private boolean fitsInMemory(int more) {
        return toFile == null && size + more <= MAX_IN_MEMORY;
    }

    private OutputStream moveToDisk() throws IOException {
        FileChannel channel = TemporaryFiles.open();
        file = channel;
        size = 0;
        OutputStream appending = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                append(channel, ByteBuffer.wrap(bytes, from, count));
            }
        };
        toFile = mayCompress ? fastGzip(appending) : appending;
        head.writeTo(toFile, UNBLOCKING_BYTES);
        head.clear();
        return toFile;
    }

    private void append(FileChannel channel, ByteBuffer bytes) throws IOException {
        size += bytes.remaining();
        if (size > heldDisk) {
            if (!capacity.disk.tryAcquire(tenant, DISK_STEP)) {
                throw new FullException();
            }
            heldDisk += DISK_STEP;
        }
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private static OutputStream fastGzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, UNBLOCKING_BYTES) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }
}
