package dev.dashboards.http.internal.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bytes in memory, kept in the arrays that they came in, so that a growing reply is never copied to a larger one. */
final class ByteChunks {
    /** Neighbours below this size are joined, which bounds the number of arrays. */
    private static final int SMALL_BYTES = 512;

    private final List<byte[]> chunks = new ArrayList<>();

    /** Keeps the array itself, which must not be changed afterwards. */
    void add(byte[] bytes) {
        int last = chunks.size() - 1;
        if (last < 0 || bytes.length >= SMALL_BYTES || chunks.get(last).length >= SMALL_BYTES) {
            chunks.add(bytes);
            return;
        }
        byte[] before = chunks.get(last);
        byte[] joined = Arrays.copyOf(before, before.length + bytes.length);
        System.arraycopy(bytes, 0, joined, before.length, bytes.length);
        chunks.set(last, joined);
    }

    /** Fills a buffer from a position on, as far as there are bytes, and returns how many it copied. */
    int read(int position, byte[] buffer) {
        int skip = position;
        int copied = 0;
        for (byte[] chunk : chunks) {
            int count = Math.min(chunk.length - skip, buffer.length - copied);
            if (count > 0) {
                System.arraycopy(chunk, skip, buffer, copied, count);
                copied += count;
            }
            skip = Math.max(0, skip - chunk.length);
        }
        return copied;
    }

    /** Writes all bytes, in pieces of at most a size. */
    void writeTo(OutputStream out, int pieceBytes) throws IOException {
        for (byte[] chunk : chunks) {
            for (int from = 0; from < chunk.length; from += pieceBytes) {
                out.write(chunk, from, Math.min(pieceBytes, chunk.length - from));
            }
        }
    }

    void clear() {
        chunks.clear();
    }
}
