package dev.dashboards.domain.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private static final long MIB = 1 << 20;

    private final MemoryBudget budget = new MemoryBudget(160 * MIB);

    private MemoryAccount holding(String tenant, long mebibytes) {
        MemoryAccount account = budget.open();
        account.assignTo(tenant);
        assertThat(account.tryAdd(mebibytes * MIB)).isTrue();
        return account;
    }

    private CompletableFuture<MemoryAccount> waitingForAll(String tenant) {
        return budget.reserve(new MemoryShortageException(tenant, budget.accountLimit()), Duration.ofHours(1));
    }

    @Test
    void aTenantThatHoldsAllItCanLeavesRoomForOthers() {
        holding("greedy", 120);
        holding("greedy", 17);

        assertThatThrownBy(() -> holding("greedy", 1)).isInstanceOf(MemoryShortageException.class);
        assertThat(holding("other", 19).used()).isEqualTo(19 * MIB);
    }

    @Test
    void tenantsThatWaitAreServedByTurns() {
        MemoryAccount first = holding("greedy", 120);
        var second = waitingForAll("greedy");
        var third = waitingForAll("greedy");
        var other = waitingForAll("other");

        first.close();
        second.getNow(null).close();

        assertThat(other).isCompleted();
        assertThat(third).isNotDone();
    }

    @Test
    void onlySmallWorkOvertakesWorkThatWaits() {
        holding("first", 60);
        var waiting = waitingForAll("second");

        assertThatThrownBy(() -> holding("third", 30)).isInstanceOf(MemoryShortageException.class);
        assertThat(holding("third", 5).used()).isEqualTo(5 * MIB);
        assertThat(waiting).isNotDone();
    }

    @Test
    void aWaitThatHasEndedTakesNothing() {
        MemoryAccount first = holding("first", 120);
        var late = budget.reserve(new MemoryShortageException("second", 100 * MIB), Duration.ofNanos(1));
        assertThatThrownBy(late::join).hasCauseInstanceOf(TimeoutException.class);

        first.close();

        assertThat(waitingForAll("third").join().isPrepaid()).isTrue();
    }

    @Test
    void memoryIsHeldUntilTheLastPartHasEnded() {
        MemoryAccount account = holding("first", 100);
        MemoryAccount.Allocation part = account.openAllocation();
        var waiting = waitingForAll("second");

        account.close();
        assertThat(waiting).isNotDone();
        part.close();
        assertThat(waiting).isCompleted();
    }

    @Test
    void workThatHasStoredSomethingIsNotMadeToStartAgain() {
        holding("first", 120);
        MemoryAccount account = holding("first", 1);
        account.mustFinish();

        assertThat(account.tryAdd(30 * MIB)).isTrue();
        assertThat(account.tryAdd(100 * MIB)).as("past its limit").isFalse();
    }
}
