package dev.dashboards.http.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The limits that take too many connections, or too much disk, to reach through a server in every build. */
class CapacityTest {
    private final Capacity capacity = new Capacity();

    @Test
    void aTenantWithAFullQueueIsRefusedAtOnceAndAnotherIsNot() {
        for (int i = 0; i < 16; i++) {
            assertThat(capacity.exports.tryAcquire("acme")).isTrue();
        }
        assertThat(Stream.generate(() -> capacity.exports.acquire("acme"))
                        .limit(1_000)
                        .toList())
                .noneMatch(CompletableFuture::isDone);

        CompletableFuture<Boolean> oneMore = capacity.exports.acquire("acme");

        assertThat(oneMore).isCompletedExceptionally();
        assertThatThrownBy(() -> Continuations.join(oneMore)).isInstanceOfSatisfying(ApiException.class, e -> {
            assertThat(e.status()).isEqualTo(429);
            assertThat(e.detail()).contains("16 exports and suggestions", "1000 more are waiting");
        });
        assertThat(capacity.exports.tryAcquire("globex")).isTrue();
    }

    @Test
    void aReplyPastItsTenantsShareOfTheDiskIsA503AndAnotherTenantsIsKept() throws IOException {
        var megabyte = new byte[1 << 20];
        assertThat(capacity.disk.tryAcquire("acme", 3L << 30)).isTrue();
        var refused = new Spool(capacity, "acme", false);
        var kept = new Spool(capacity, "globex", false);

        IOException full = catchThrowableOfType(IOException.class, () -> refused.write(megabyte));
        kept.write(megabyte);
        kept.finish();

        ApiException reply = ExceptionMapper.map(new UncheckedIOException(full), "GET /", capacity);
        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.detail()).contains("4 GiB, or this tenant's share");
        assertThat(kept.size()).isEqualTo(megabyte.length);
        refused.release();
        kept.release();
    }
}
