package dev.dashboards.application.internal.query.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairLimiterTest {
    private final FairLimiter limiter = new FairLimiter(8);

    private List<CompletableFuture<FairLimiter.Permit>> acquire(String tenant, int count) {
        return Stream.generate(() -> limiter.acquire(tenant)).limit(count).toList();
    }

    private static long granted(List<CompletableFuture<FairLimiter.Permit>> tickets) {
        return tickets.stream().filter(CompletableFuture::isDone).count();
    }

    @Test
    void busyTenantsLeaveTheLastPlaceToANewcomer() {
        assertThat(granted(acquire("first", 20))).isEqualTo(6);
        assertThat(granted(acquire("second", 20))).isEqualTo(1);
        assertThat(granted(acquire("third", 20))).isEqualTo(1);
        assertThat(granted(acquire("fourth", 20))).isZero();
    }

    @Test
    void aFreedPlaceGoesToTheTenantWhoHoldsFewest() {
        var first = acquire("first", 20);
        var second = acquire("second", 20);

        first.subList(0, 2).forEach(request -> request.join().close());

        assertThat(granted(second)).isEqualTo(3);
        assertThat(granted(first)).isEqualTo(6);
    }

    @Test
    void aCancelledTicketTakesNoPlace() {
        var one = new FairLimiter(1);
        FairLimiter.Permit held = one.acquire("a").join();
        one.acquire("b").cancel(false);
        var next = one.acquire("c");
        assertThat(next).isNotDone();

        held.close();

        assertThat(next).isCompleted();
    }
}
