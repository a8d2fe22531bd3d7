package dev.dashboards.http.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ByteChunksTest {
    private final ByteChunks chunks = new ByteChunks();
    private final ByteArrayOutputStream all = new ByteArrayOutputStream();

    @BeforeEach
    void addArraysOfManySizes() {
        var random = new Random(1);
        for (int size : List.of(0, 1, 1, 511, 3, 512, 0, 9_000, 2, 700, 5)) {
            var bytes = new byte[size];
            random.nextBytes(bytes);
            chunks.add(bytes);
            all.writeBytes(bytes);
        }
    }

    @Test
    void isReadFromEveryPosition() {
        byte[] expected = all.toByteArray();
        var buffer = new byte[600];
        for (int position = 0; position <= expected.length; position++) {
            int count = chunks.read(position, buffer);
            assertThat(Arrays.copyOf(buffer, count))
                    .isEqualTo(Arrays.copyOfRange(
                            expected, position, Math.min(expected.length, position + buffer.length)));
        }
    }

    @Test
    void isWrittenWhole() throws IOException {
        var out = new ByteArrayOutputStream();
        chunks.writeTo(out, 1_000);
        assertThat(out.toByteArray()).isEqualTo(all.toByteArray());
    }
}
