package dev.dashboards.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.support.TestDatabase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the time to inspect a database grows with its tables and their rows. It leaves out the start of the JVM. */
class InitBenchmark {
    @Test
    void tenTimesAsManyTables() {
        compare("500 tables against 50", withTables(50, 200), withTables(500, 200));
    }

    @Test
    void aHundredTimesAsManyRows() {
        compare("10M rows against 100,000", withTables(1, 100_000), withTables(1, 10_000_000));
    }

    private static void compare(String what, TestDatabase small, TestDatabase large) {
        inspect(small);
        Stopwatch.inTurn(what, 3, () -> inspect(small), () -> inspect(large));
    }

    private static void inspect(TestDatabase database) {
        assertThat(Proposal.of(new DatabaseAddress(database.url(), null, null), List.of())
                        .tenant())
                .isPresent();
    }

    /** Each table has one declared key and one that must be inferred. */
    private static TestDatabase withTables(int tables, int rows) {
        TestDatabase database = TestDatabase.create().execute("""
                create table accounts (id int primary key, name text);
                create table projects (id int primary key, account_id int references accounts, name text);
                create table channels (id int primary key, name text);
                insert into accounts select n, 'Account ' || n from generate_series(1, 5) n;
                insert into projects select n, 1 + n % 5, 'Project ' || n from generate_series(1, 20) n;
                insert into channels select n, 'Channel ' || n from generate_series(1, 4) n
                """);
        IntStream.range(0, tables).forEach(table -> database.execute("""
                create table events_%1$d as
                select n as id, 1 + mod(n, 20) as project_id, 1 + mod(n, 4) as channel_id, 'state ' || mod(n, 3) as status,
                  mod(n, 900) as amount_cents, timestamptz '2025-01-01Z' + n * interval '3 seconds' as created_at
                from generate_series(1, %2$d) n;
                alter table events_%1$d add foreign key (project_id) references projects not valid
                """.formatted(table, rows)));
        return database.execute("analyze");
    }
}
