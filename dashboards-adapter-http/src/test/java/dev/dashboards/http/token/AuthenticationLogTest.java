package dev.dashboards.http.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class AuthenticationLogTest {
    private final List<String> lines = new ArrayList<>();
    private final AtomicLong nanos = new AtomicLong();
    private final AuthenticationLog log = new AuthenticationLog(lines::add, nanos::get);

    @Test
    void aFloodIsCountedAndHidesNoOtherTopic() {
        for (int i = 0; i < 1_000; i++) {
            log.warn("Flood.", "Number " + i + ".");
        }
        log.warn("Other.", "Once.");
        nanos.addAndGet(Duration.ofMinutes(1).toNanos());
        log.warn("Flood.", "Later.");
        log.warn("Flood.", "Last.");

        assertThat(lines)
                .hasSize(13)
                .endsWith(
                        "Flood. Number 9.",
                        "Other. Once.",
                        "Flood. Later. (990 more like this were not logged.)",
                        "Flood. Last.");
    }

    @Test
    void aClaimCannotForgeALineOrFillTheDisk() {
        log.warn(
                "Topic.",
                "a\r\nb" + Character.toString(0x85) + Character.toString(0x2028) + Character.toString(0x1b) + "ü");
        log.warn("Topic.", "x".repeat(10_000));

        assertThat(lines).containsExactly("Topic. a??b???ü", "Topic. " + "x".repeat(600) + "...");
    }
}
