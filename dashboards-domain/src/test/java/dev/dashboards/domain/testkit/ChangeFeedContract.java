package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.Concurrency.atOnce;
import static dev.dashboards.domain.testkit.Concurrency.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.store.ChangeFeed;
import dev.dashboards.domain.store.InvalidationStore;
import dev.dashboards.domain.store.Store;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How servers learn of each other's writes: the invalidation log and the change feed. */
interface ChangeFeedContract extends StoreContract {

    @Test
    default void theLogHoldsTheNewestInvalidationOfEachQueryAndTenantInOrder() {
        InvalidationStore log = store().invalidations();
        long start = log.lastSerial();
        log.add("Sales", "north");
        var everyone = log.add("Sales", null);
        var otherQuery = log.add("Visits", "north");
        var repeated = log.add("Sales", "north");

        InvalidationStore elsewhere = anotherServer().invalidations();
        assertThat(everyone).isEqualTo(new InvalidationStore.Invalidation("Sales", null, everyone.serial()));
        assertThat(elsewhere.after(start)).containsExactly(everyone, otherQuery, repeated);
        assertThat(elsewhere.after(otherQuery.serial())).containsExactly(repeated);
        assertThat(elsewhere.lastSerial()).isEqualTo(repeated.serial());
    }

    @Test
    default void aReaderOfTheLogMissesNoneOfManyConcurrentInvalidations() {
        InvalidationStore log = store().invalidations();
        var seen = new AtomicLong(log.lastSerial());
        List<String> read = new ArrayList<>();

        atOnce(12, i -> {
            var added = log.add("Query" + i, null);
            synchronized (read) {
                for (var invalidation : log.after(seen.get())) {
                    read.add(invalidation.query());
                    seen.set(invalidation.serial());
                }
            }
            return added;
        });

        assertThat(read).hasSize(12).doesNotHaveDuplicates();
    }

    @Test
    default void everyFeedReportsEditsChangesOfStatusAndDeletionsOnce() {
        var acme = new TestTenant(store());
        Dashboard edited = acme.add("Edited");
        Dashboard published = acme.add("Published");
        Dashboard deleted = acme.add("Deleted");
        try (ChangeFeed here = store().listen();
                ChangeFeed elsewhere = anotherServer().listen()) {
            acme.rename(edited, "Renamed");
            acme.update(published, Dashboard::publish);
            acme.delete(deleted);

            for (ChangeFeed feed : List.of(here, elsewhere)) {
                pollUntil(feed, edited, published, deleted);
                assertThat(feed.poll()).isEqualTo(new ChangeFeed.Changes(Set.of(), false));
            }
        }
    }

    @Test
    default void aFeedReportsAnInvalidationOnceItCanBeRead() {
        Store elsewhere = anotherServer();
        try (ChangeFeed feed = elsewhere.listen()) {
            long serial = store().invalidations().add("Sales", null).serial();

            await("the feed reports the invalidation", () -> feed.poll().hasInvalidations());

            assertThat(elsewhere.invalidations().lastSerial()).isEqualTo(serial);
            assertThat(feed.poll().hasInvalidations()).isFalse();
        }
    }

    @Test
    default void aFeedDoesNotReportAWriteThatFailed() {
        var acme = new TestTenant(store());
        Dashboard refused = acme.add("Refused");
        Dashboard edited = acme.add("Edited");
        acme.update(refused, Dashboard::archive);
        try (ChangeFeed feed = anotherServer().listen()) {
            assertThatThrownBy(() -> acme.update(refused, Dashboard::publish)).isInstanceOf(DashboardsException.class);
            acme.rename(edited, "Renamed");

            assertThat(pollUntil(feed, edited)).doesNotContain(refused.id());
        }
    }

    /** Returns all that the feed reported meanwhile. */
    private static Set<UUID> pollUntil(ChangeFeed feed, Dashboard... expected) {
        Set<UUID> reported = new HashSet<>();
        await("the feed reports each changed dashboard", () -> {
            reported.addAll(feed.poll().dashboards());
            return Stream.of(expected).map(Dashboard::id).allMatch(reported::contains);
        });
        return reported;
    }
}
