package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.testkit.Concurrency;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatchUpTest extends CopiedSales {
    @Test
    void insertsAndUpdatesComeWithTheNextRefreshAndDeletesWithAFullOne() {
        TestCopy copy = start().refresh();
        Instant first = copy.status().dataAsOf();
        execute(
                "insert into sales (tenant, id, amount) values ('north', 4, 4000); update sales set amount = 11, updated_at = now() where id = 1; delete from sales where id = 2");

        assertThat(sum(copy, "north")).isEqualTo("30 from the copy");
        assertThat(sum(copy.refresh(), "north")).isEqualTo("4031 from the copy");
        assertThat(copy.status().dataAsOf()).isAfter(first);

        copy.close();
        query = sales().copy(INCREMENTAL.withFullRefresh(Duration.ofSeconds(1))).build();
        TestCopy restarted = start();
        Concurrency.await(
                "a full refresh is due", () -> sum(restarted.refresh(), "north").equals("4011 from the copy"));
    }

    @Test
    void withoutAnUpdatedColumnEachRefreshReadsAllAndLeavesOneFile() throws IOException {
        query = sales().copy(CopySettings.every(Duration.ofHours(1))).build();
        TestCopy copy = start().refresh();
        execute("delete from sales where id = 2");

        assertThat(sum(copy.refresh(), "north")).isEqualTo("10 from the copy");
        assertThat(databaseFiles()).hasSize(1);
    }

    @Test
    void aTransactionThatCommitsLateIsNotMissed() throws SQLException {
        try (Connection slow = DATABASE.dataSource().getConnection()) {
            slow.setAutoCommit(false);
            slow.createStatement()
                    .execute(
                            "insert into " + table
                                    + " (tenant, id, amount, updated_at) values ('north', 4, 4000, now() - interval '4 minutes')");
            execute("insert into sales (tenant, id, amount) values ('north', 5, 500)");
            TestCopy copy = start().refresh().refresh();
            slow.commit();

            assertThat(sum(copy.refresh(), "north")).isEqualTo("4530 from the copy");
        }
    }

    @Test
    void neitherAMissingTimeNorOneInTheFutureHidesAChange() {
        execute("update sales set updated_at = '2999-01-01Z' where id = 3");
        TestCopy copy = start().refresh();
        execute(
                "insert into sales (tenant, id, amount, updated_at) values ('north', 4, 4000, null), ('north', 5, 500, now())");

        assertThat(sum(copy.refresh(), "north")).isEqualTo("4530 from the copy");
    }

    @Test
    void anOldBulkLoadIsNotReadAgainAndAgain() {
        execute(
                "truncate sales; insert into sales select 'north', n, 1, '', '2020-01-01Z' from generate_series(1, 20100) as n");
        TestCopy copy = start().refresh();
        execute(
                "update sales set amount = 1000000 where id = 1; update sales set amount = 2, updated_at = '2020-01-01 00:00:00.000001Z' where id = 2");

        assertThat(sum(copy.refresh(), "north")).isEqualTo("20101 from the copy");
    }

    @Test
    void aRowThatMovesToAnotherTenantLeavesTheFirst() {
        TestCopy copy = start().refresh();
        execute("update sales set tenant = 'south', updated_at = now() where id = 2");
        copy.refresh();

        assertThat(List.of(sum(copy, "north"), sum(copy, "south")))
                .containsExactly("10 from the copy", "320 from the copy");
    }

    @Test
    void tenantsMayHaveTheSameIds() {
        execute(
                "insert into sales (tenant, id, amount) values ('south', 1, 100), ('east', 1, 1); update sales set updated_at = '2020-01-01Z'::timestamptz + id * interval '1 day'");
        TestCopy copy = start().refresh();
        execute(
                "update sales set amount = 15, updated_at = now() where tenant = 'north' and id = 1; insert into sales (tenant, id, amount) values ('east', 2, 2)");
        copy.refresh();

        assertThat(Stream.of("north", "south", "east").map(tenant -> sum(copy, tenant)))
                .containsExactly("35 from the copy", "400 from the copy", "3 from the copy");
    }

    @Test
    void anIdThatRepeatsOrIsMissingLosesNoRow() {
        execute(
                "insert into sales values ('north', 1, 1000, '', '2020-01-01Z'), ('north', null, 5, '', '2020-01-01Z')");
        TestCopy copy = start().refresh();
        execute("update sales set amount = 11, updated_at = now() where amount = 10");
        assertThat(sum(copy.refresh(), "north")).isEqualTo("1036 from the copy");

        execute("update sales set amount = 6, updated_at = now() where id is null");
        assertThat(sum(copy.refresh(), "north")).isEqualTo("1037 from the copy");
    }

    @Test
    void aNumberWithMoreDigitsThanAnyBeforeStaysExact() {
        TestCopy copy = start().refresh();
        execute("insert into sales (tenant, id, amount) values ('north', 4, 0.001), ('north', 5, 1e25)");

        assertThat(sum(copy.refresh(), "north")).isEqualTo("10000000000000000000000030.001 from the copy");
    }

    @Test
    void theCheckNamesAnUpdatedColumnThatIsMissingOrNoTimestamp() {
        for (String column : List.of("missing", "amount")) {
            assertThat(POSTGRES.check(
                            sales().copy(INCREMENTAL.withUpdatedColumn(column)).build(), TestCopy.TIMEOUT))
                    .singleElement()
                    .satisfies(fault -> assertThat(fault.member() + " " + fault.message())
                            .startsWith("copy.updatedColumn column \"" + column + "\""));
        }
    }
}
