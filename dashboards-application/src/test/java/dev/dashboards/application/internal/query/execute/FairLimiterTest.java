package dev.dashboards.application.internal.query.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairLimiterTest {
    private final FairLimiter turns = new FairLimiter(8);

    private List<CompletableFuture<FairLimiter.Turn>> take(String tenant, int count) {
        return Stream.generate(() -> turns.take(tenant)).limit(count).toList();
    }

    private static long granted(List<CompletableFuture<FairLimiter.Turn>> tickets) {
        return tickets.stream().filter(CompletableFuture::isDone).count();
    }

    @Test
    void busyTenantsLeaveTheLastPlaceToANewcomer() {
        assertThat(granted(take("first", 20))).isEqualTo(6);
        assertThat(granted(take("second", 20))).isEqualTo(1);
        assertThat(granted(take("third", 20))).isEqualTo(1);
        assertThat(granted(take("fourth", 20))).isZero();
    }

    @Test
    void aFreedPlaceGoesToTheTenantWhoHoldsFewest() {
        var first = take("first", 20);
        var second = take("second", 20);

        first.subList(0, 2).forEach(ticket -> ticket.join().close());

        assertThat(granted(second)).isEqualTo(3);
        assertThat(granted(first)).isEqualTo(6);
    }

    @Test
    void aCancelledTicketTakesNoPlace() {
        var one = new FairLimiter(1);
        FairLimiter.Turn held = one.take("a").join();
        one.take("b").cancel(false);
        var next = one.take("c");
        assertThat(next).isNotDone();

        held.close();

        assertThat(next).isCompleted();
    }
}
