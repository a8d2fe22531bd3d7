package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.testkit.RandomRequests;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.domain.time.Period;
import dev.dashboards.jdbi.copy.CopyStatus;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import dev.dashboards.jdbi.source.PostgresSource;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random dashboards from PostgreSQL, from a copy's rows and from its rollups, while the rows change between refreshes. */
class CopyPropertiesTest {
    private static final int DASHBOARDS = Integer.getInteger("dashboards", 20);
    private static final List<String> ZONES =
            List.of("Asia/Kathmandu", "Australia/Lord_Howe", "Europe/Vienna", "UTC", "America/New_York");
    private static final List<Period> PERIODS = Arrays.asList(
            null,
            new Period(Instant.parse("2026-03-31T22:00:00Z"), Instant.parse("2026-12-31T23:00:00Z")),
            new Period(Instant.parse("2026-04-04T15:15:00Z"), Instant.parse("2026-10-25T01:07:00Z")));

    /** Each sample row 24 times, so that rollups are worth learning. */
    private final TestDatabase database = TestDatabase.create()
            .execute(String.join(";", SampleTable.statements("once")))
            .execute("""
                    create table samples as select tenant, id + 1000 * n as id, sold_at, sold_on, name, amount, size, paid,
                        timestamptz '2026-01-01Z' + (id + 1000 * n) * interval '1 minute' as updated_at
                    from once, generate_series(0, 23) as n
                    """);

    private final LibraryFixture fixture = new LibraryFixture();

    @Test
    void theSourceTheCopyAndItsRollupsGiveIdenticalSnapshots() {
        try (var closer = new Closer()) {
            QuerySource postgres =
                    PostgresSource.of(closer.add(database.address().pool("samples", 4)));
            DuckDbCopies copies =
                    closer.add(DuckDbCopies.builder(Scratch.folder()).build());
            Dashboards plain = library(new LibraryFixture(), postgres, samples());
            Dashboards copied = withCopy(fixture, postgres, copies);
            Supplier<CopyStatus.Reads> reads =
                    () -> copies.statuses().get(RendererKit.QUERY).reads();
            long firstFromRows = 0;
            long changedFromRollups = 0;
            for (int seed = 0; seed < DASHBOARDS; seed++) {
                var random = new RandomRequests(seed);
                Caller caller = Administrators.of(random.oneOf(List.of("a", "a", "A", "c")));
                List<WidgetSpec> widgets = new ArrayList<>(
                        Stream.generate(() -> RandomWidget.of(random).spec())
                                .limit(4)
                                .toList());
                widgets.add(Samples.widget(
                        "Table", "'pageSize': 30, 'sort': '" + random.oneOf(List.of("-At", "Name", "-Amount")) + "'"));
                DashboardRef ref = LibraryFixture.dashboard(copied, caller, widgets);
                var request = RenderRequest.builder()
                        .timeZone(ZoneId.of(ZONES.get(seed % ZONES.size())))
                        .period(random.oneOf(PERIODS));
                random.conditions(1).forEach(filter -> request.filter(RandomWidget.filterOf(filter)));
                Function<Dashboards, List<String>> snapshots =
                        library -> library.view(caller, ref).render(request.build()).widgets().stream()
                                .map(widget -> LibraryFixture.json(widget.outcome())
                                        + (library == plain || ((Outcome.Snapshot) widget.outcome()).dataAsOf() != null
                                                ? ""
                                                : " from the source"))
                                .toList();

                List<String> expected = snapshots.apply(plain);
                try (DuckDbCopies unlearned =
                        DuckDbCopies.builder(Scratch.folder()).build()) {
                    Dashboards fresh = withCopy(new LibraryFixture(), postgres, unlearned);
                    assertThat(snapshots.apply(fresh))
                            .as("seed %d, from a new copy", seed)
                            .isEqualTo(expected);
                    // The table's rows are one of them.
                    firstFromRows +=
                            unlearned.statuses().get(RendererKit.QUERY).reads().fromRows() - 1;
                }
                for (int render = 0; render < 2; render++) {
                    assertThat(snapshots.apply(copied))
                            .as("seed %d, while learning", seed)
                            .isEqualTo(expected);
                }
                copies.refresh(RendererKit.QUERY);
                assertThat(snapshots.apply(copied))
                        .as("seed %d, once learned", seed)
                        .isEqualTo(expected);

                change(seed, caller.tenant(), copied);
                copies.refresh(RendererKit.QUERY);
                long before = reads.get().fromRollups();
                assertThat(snapshots.apply(copied))
                        .as("seed %d, after changes", seed)
                        .isEqualTo(snapshots.apply(plain));
                changedFromRollups += reads.get().fromRollups() - before;
            }
            assertThat(reads.get().fromSource()).isEmpty();
            assertThat(firstFromRows).as("aggregates from the copy's rows").isGreaterThan(2L * DASHBOARDS);
            assertThat(changedFromRollups)
                    .as("aggregates from rollups that were updated")
                    .isGreaterThan(2L * DASHBOARDS);
        }
    }

    /** Deleted rows only go by an invalidation or a full refresh. */
    private void change(int seed, String tenant, Dashboards copied) {
        String now = "'" + fixture.now.updateAndGet(time -> time.plus(Duration.ofMinutes(10))) + "'";
        database.execute("""
                select setseed(%1$d / 100000.0);
                update samples set amount = case when random() < 0.8 then amount + 1.25 end, updated_at = %2$s where id %% 1000 = %1$d or random() < 0.001;
                update samples set sold_at = sold_at + interval '45 minutes', sold_on = sold_on - 1, name = 'Zebra', updated_at = %2$s where random() < 0.002;
                insert into samples select tenant, 100000 + 1000 * %1$d + row_number() over (), sold_at - interval '1 day', sold_on, name, -amount, size, not paid, %2$s
                from samples where random() < 0.002
                """.formatted(seed, now));
        if (seed % 3 > 0) {
            database.execute("delete from samples where tenant = '" + tenant + "' and (id % 1000 = " + (seed + 30)
                    + " or id % 997 = " + seed + ")");
            if (seed % 6 == 1) {
                copied.invalidate(RendererKit.QUERY);
            } else {
                copied.invalidate(RendererKit.QUERY, tenant);
            }
        }
    }

    private static QueryBuilder samples() {
        return SampleTable.query(RendererKit.QUERY, "samples", "samples");
    }

    private static Dashboards library(LibraryFixture fixture, QuerySource source, QueryBuilder query) {
        return fixture.builder
                .source("samples", source)
                .query(query.build())
                .cacheBytes(0)
                .build();
    }

    private static Dashboards withCopy(LibraryFixture fixture, QuerySource source, DuckDbCopies copies) {
        fixture.builder.copies(copies);
        Dashboards dashboards = library(
                fixture,
                source,
                samples().copy(CopySettings.every(Duration.ofDays(1)).withUpdatedColumn("updated_at")));
        copies.refresh(RendererKit.QUERY);
        return dashboards;
    }
}
