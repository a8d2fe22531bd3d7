package dev.dashboards.application.internal.json;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Gathers text, and reports the heap that its string will take as it grows. It needs no more than twice that. */
public final class MeteredWriter extends Writer {
    private final List<String> pieces = new ArrayList<>();
    private final LongConsumer onGrowth;
    private long length;
    private long bytes;
    private boolean isLatin1 = true;

    /** The action gets the bytes that were added, and may throw to end the writing. */
    public MeteredWriter(LongConsumer onGrowth) {
        this.onGrowth = onGrowth;
    }

    /** The heap that {@link #toString} takes. One character beyond Latin-1 doubles it. */
    public long bytes() {
        return bytes;
    }

    @Override
    public void write(char[] characters, int from, int count) {
        for (int i = from; isLatin1 && i < from + count; i++) {
            isLatin1 = characters[i] <= 0xff;
        }
        length += count;
        long before = bytes;
        bytes = isLatin1 ? length : 2 * length;
        onGrowth.accept(bytes - before);
        pieces.add(new String(characters, from, count));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return String.join("", pieces);
    }
}
