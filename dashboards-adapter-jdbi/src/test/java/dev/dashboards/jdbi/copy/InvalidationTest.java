package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.copy.Fallback;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InvalidationTest extends CopiedSales {
    @Test
    void theSourceAnswersUntilTheCopyHasCaughtUp() {
        TestCopy copy = start().refresh();
        execute("delete from sales where id = 2");
        invalidations.add("Sales", null);

        assertThat(sum(copy, "north")).isEqualTo("10 from the source");
        assertThat(copy.status().reads().fromSource()).containsOnlyKeys(Fallback.INVALIDATED);
        assertThat(sum(copy.refresh(), "north")).isEqualTo("10 from the copy");
    }

    @Test
    void onlyTheInvalidatedTenantIsCopiedAgain() {
        TestCopy copy = start().refresh();
        execute("delete from sales where id in (2, 3)");
        invalidations.add("Sales", "north");
        invalidations.add("Another", null);

        assertThat(List.of(sum(copy, "north"), sum(copy, "south")))
                .containsExactly("10 from the source", "300 from the copy");
        copy.refresh();
        assertThat(List.of(sum(copy, "north"), sum(copy, "south")))
                .containsExactly("10 from the copy", "300 from the copy");
    }

    @Test
    void oneThatCameWhileTheServerWasDownHolds() {
        start().refresh().close();
        execute("delete from sales where id = 2");
        invalidations.add("Sales", "north");

        assertThat(sum(start().runBackground(), "north")).isEqualTo("10 from the copy");
    }

    @Test
    void aCopyThatIsAheadOfARestoredStoreIsMadeAgain() {
        invalidations.add("Another", null);
        start().refresh().close();
        execute("delete from sales where id = 2");

        try (var copy = new TestCopy(DuckDbCopies.builder(folder), query, POSTGRES, new TestCopy.Invalidations())) {
            assertThat(sum(copy.runBackground(), "north")).isEqualTo("10 from the copy");
        }
    }

    @Test
    void tenantsThatAreUuidsOrNumbersMatchAsInTheSource() {
        String uuid = "aaaaaaaa-0000-0000-0000-00000000000b";
        execute("alter table sales alter tenant type uuid using '" + uuid + "'");
        TestCopy copy = start().refresh();
        execute("delete from sales where id = 2");
        Stream.of(uuid.toUpperCase(Locale.ROOT), "no uuid").forEach(tenant -> invalidations.add("Sales", tenant));
        copy.refresh();
        assertThat(Stream.of(uuid, uuid.toUpperCase(Locale.ROOT), "no uuid").map(tenant -> sum(copy, tenant)))
                .containsExactly("310 from the copy", "310 from the copy", "0 from the copy");

        execute("alter table sales alter tenant type int using 7");
        copy.refresh();
        assertThat(Stream.of("7", "07").map(tenant -> sum(copy, tenant)))
                .containsExactly("310 from the copy", "0 from the copy");
    }
}
