package dev.dashboards.app.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.access.Caller;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CredentialCacheTest {
    private static final Optional<Caller> ADA =
            Optional.of(Caller.builder("ada", "acme").build());

    private long millis;
    private final CredentialCache cache = new CredentialCache(() -> TimeUnit.MILLISECONDS.toNanos(millis));

    @Test
    void oneRequestRenewsASecretWhileTheOthersUseTheCache() {
        findAt(0, () -> ADA);
        assertThat(findAt(79, Optional::empty)).isEqualTo(ADA);

        findAt(80, () -> {
            assertThat(findAt(85, Optional::empty)).isEqualTo(ADA);
            return ADA;
        });

        assertThat(findAt(159, Optional::empty)).isEqualTo(ADA);
        assertThat(findAt(180, Optional::empty))
                .as("100 ms after the renewal began")
                .isEmpty();
    }

    @Test
    void aRenewalThatHangsDoesNotProlongARevokedSecret() {
        findAt(0, () -> ADA);

        Optional<Caller> renewed = findAt(80, () -> {
            assertThat(findAt(100, Optional::empty)).isEmpty();
            return Optional.empty();
        });

        assertThat(renewed).isEmpty();
    }

    private Optional<Caller> findAt(long now, Supplier<Optional<Caller>> stored) {
        millis = now;
        return cache.find(Credentials.Kind.TOKEN, "secret", stored);
    }
}
