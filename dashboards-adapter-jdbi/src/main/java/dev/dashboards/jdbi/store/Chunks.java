package dev.dashboards.jdbi.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Content-defined chunking, with a gear hash. A chunk ends where the characters just before say so and not at a fixed
 * offset, so an edit changes only the chunks that it touches.
 */
final class Chunks {
    private static final int MIN_LENGTH = 2 << 10;
    private static final int MAX_LENGTH = 64 << 10;

    /** Past its least length, a chunk ends after 8,192 characters on average. */
    private static final int BOUNDARY_BITS = 13;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** A stretch of a text, with its length in UTF-8. */
    record Chunk(UUID digest, int from, int to, int bytes) {}

    private Chunks() {}

    static List<Chunk> of(String text) {
        List<Chunk> chunks = new ArrayList<>();
        int from = 0;
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char last = text.charAt(i);
            long gear = (last + 1) * GOLDEN_RATIO;
            hash = (hash << 1) + (gear ^ (gear >>> 29)) * GOLDEN_RATIO;
            int length = i + 1 - from;
            boolean isBoundary =
                    length >= MAX_LENGTH || (length >= MIN_LENGTH && hash >>> (Long.SIZE - BOUNDARY_BITS) == 0);
            if ((isBoundary && !Character.isHighSurrogate(last)) || i + 1 == text.length()) {
                byte[] bytes = text.substring(from, i + 1).getBytes(UTF_8);
                chunks.add(new Chunk(digestOf(bytes), from, i + 1, bytes.length));
                from = i + 1;
            }
        }
        return chunks;
    }

    private static UUID digestOf(byte[] bytes) {
        try {
            var digest = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes));
            return new UUID(digest.getLong(), digest.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
    }
}
