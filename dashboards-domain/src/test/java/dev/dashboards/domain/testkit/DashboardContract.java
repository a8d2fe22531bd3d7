package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.Concurrency.atOnce;
import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static dev.dashboards.domain.testkit.TestTenant.draft;
import static dev.dashboards.domain.testkit.TestTenant.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.grid.Corner;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.Resynced;
import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.time.PeriodToken;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Adding, finding, changing and deleting a dashboard. */
interface DashboardContract extends StoreContract {

    @Test
    default void aDashboardReadsBackWholeByEachOfItsNames() {
        var acme = new TestTenant(store());
        var pinned = new Widget(
                UUID.randomUUID(),
                "Revenue",
                WidgetSpec.builder("Kpi", "Größe 京都 \uD83D\uDE00")
                        .position(3)
                        .corner(new Corner(2, 5))
                        .size(3, 4)
                        .configJson("{ \"b\":1.10,\n\"a\": 1e400, \"a\": \"\\u0000\" }")
                        .metric("Revenue")
                        .query("Sales")
                        .requiredPermission("Board.Read")
                        .build());
        Widget flowing = Widget.of(WidgetSpec.builder("Text", "'; --").build());
        var document =
                new Document("{\"z\": 1.0,  \"a\": []}", Map.of(pinned.id(), "/panels/1"), List.of("b", "a,{\""));
        var content = new Content(
                "Sales",
                new Layout(24, 30, 40),
                PeriodToken.YTD,
                ZoneId.of("Europe/Vienna"),
                List.of(flowing, pinned),
                document);
        Identity identity = acme.identity("sales").on(new PageBinding("/my/page", "ada"));

        Dashboard added =
                acme.add(Dashboard.draft(identity, new Origin(Category.FINANCE, true, "Shop", "1.10"), content, STAMP)
                        .publish());

        for (DashboardRef ref : List.of(
                DashboardRef.id(identity.id()), DashboardRef.uid("sales"), DashboardRef.number(identity.number()))) {
            assertThat(anotherServer().dashboards().find(acme.name(), ref)).contains(added);
        }
    }

    @Test
    default void aLargeDashboardReadsBackWhole() {
        var acme = new TestTenant(store());
        List<Widget> widgets = IntStream.range(0, 500)
                .mapToObj(i -> Widget.of(WidgetSpec.builder("Text", "Widget " + i)
                        .configJson("{\"content\": \"" + "x".repeat(2_000) + "\"}")
                        .build()))
                .toList();
        var document = new Document("{\"x\": \"" + "a\uD83D\uDE00".repeat(200_000) + "\"}", Map.of(), List.of());

        Dashboard added = acme.add(
                draft(acme.identity(null), new Content("Full", Layout.DEFAULT, null, null, widgets, document)));

        assertThat(anotherServer().dashboards().find(acme.name(), DashboardRef.id(added.id())))
                .contains(added);
    }

    @Test
    default void anUnknownNameFindsNothing() {
        var acme = new TestTenant(store());
        acme.add(draft(acme.identity("sales"), named("Sales")));

        for (DashboardRef ref : List.of(
                DashboardRef.id(UUID.randomUUID()),
                DashboardRef.uid("SALES"),
                DashboardRef.uid("a\0b"),
                DashboardRef.number(-1))) {
            assertThat(store().dashboards().find(acme.name(), ref)).isEmpty();
        }
    }

    @Test
    default void anotherTenantNeitherFindsNorChangesADashboard() {
        var acme = new TestTenant(store());
        Dashboard secret = acme.add("Secret");
        var other = new TestTenant(store());
        DashboardStore dashboards = store().dashboards();

        assertThat(other.find(secret)).isEmpty();
        assertThat(dashboards.find(other.name(), DashboardRef.uid(secret.uid())))
                .isEmpty();
        assertThat(dashboards.find(
                        other.name(), DashboardRef.number(secret.identity().number())))
                .isEmpty();
        assertThat(dashboards.findVersion(other.name(), secret.id(), 1)).isEmpty();
        assertThat(dashboards.revisions(other.name(), secret.id(), 10, 10)).isEmpty();
        assertThat(dashboards.update(other.name(), secret.id(), 0, Dashboard::archive))
                .isEmpty();
        assertThat(dashboards.resync(
                        other.name(), secret.id(), 0, (before, baseline) -> new Resynced(before.archive(), baseline)))
                .isEmpty();
        assertThat(other.delete(secret)).isFalse();
        assertThat(acme.find(secret)).contains(secret);
    }

    @Test
    default void numbersArePositiveAndNeverRepeat() {
        var acme = new TestTenant(store());
        Dashboard deleted = acme.add("Deleted");
        acme.delete(deleted);

        assertThat(atOnce(8, i -> store().dashboards().nextNumber()))
                .doesNotHaveDuplicates()
                .doesNotContain(deleted.identity().number())
                .allMatch(number -> number > 0);
    }

    @Test
    default void ofAddsWithOneUidOneWinsAndAnotherTenantHasItsOwn() {
        var acme = new TestTenant(store());
        var other = new TestTenant(store());

        assertThat(atOnce(6, i -> store().dashboards().add(draft(acme.identity("same"), named("Same")))))
                .containsOnlyOnce(true);
        assertThat(store().dashboards().add(draft(other.identity("same"), named("Same"))))
                .isTrue();
    }

    @Test
    default void aPageHasOneSharedGridAndOneForEachOwner() {
        var acme = new TestTenant(store());
        for (String owner : Arrays.asList(null, "ada", "bo")) {
            var page = new PageBinding("/page", owner);

            assertThat(atOnce(
                            4,
                            i -> store().dashboards()
                                    .add(draft(acme.identity(null).on(page), named("Grid")))))
                    .containsOnlyOnce(true);
        }
        new TestTenant(store()).addGrid("/page", null);
    }

    @Test
    default void concurrentChangesAreAllKeptAndEachIsAppliedOnce() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("x");
        List<Store> servers = List.of(store(), anotherServer());
        var calls = new AtomicInteger();

        List<Integer> versions = atOnce(
                12,
                i -> servers.get(i % 2)
                        .dashboards()
                        .update(acme.name(), dashboard.id(), 0, before -> {
                            calls.incrementAndGet();
                            return before.edit(named(before.content().name() + "x"), STAMP, "Longer");
                        })
                        .orElseThrow()
                        .version());

        assertThat(versions).doesNotHaveDuplicates();
        assertThat(calls).hasValue(12);
        assertThat(acme.find(dashboard).orElseThrow().content().name()).isEqualTo("x".repeat(13));
        assertThat(store().dashboards().revisions(acme.name(), dashboard.id(), 100, 100))
                .hasSize(13);
    }

    @Test
    default void aChangeIsSeenAtOnceByAServerThatHasReadTheDashboard() {
        var acme = new TestTenant(store());
        var elsewhere = new TestTenant(anotherServer(), acme.name());
        Dashboard dashboard = acme.add("Before");
        assertThat(elsewhere.find(dashboard)).contains(dashboard);

        Dashboard renamed = acme.rename(dashboard, "After");
        assertThat(elsewhere.find(dashboard)).contains(renamed);

        acme.delete(dashboard);
        assertThat(elsewhere.find(dashboard)).isEmpty();
    }

    @Test
    default void aChangeOrGuardThatThrowsStoresNothing() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Kept");
        DashboardsException refusal = dashboard.stale();

        assertThatThrownBy(() -> acme.update(dashboard, before -> {
                    throw refusal;
                }))
                .isSameAs(refusal);
        assertThatThrownBy(() -> store().dashboards().resync(acme.name(), dashboard.id(), 0, (before, baseline) -> {
                    throw refusal;
                }))
                .isSameAs(refusal);
        assertThatThrownBy(() -> store().dashboards().delete(acme.name(), dashboard.id(), newest -> {
                    throw refusal;
                }))
                .isSameAs(refusal);

        assertThat(acme.find(dashboard)).contains(dashboard);
    }

    @Test
    default void deletingTakesAllThatBelongsToTheDashboardAndFreesItsNames() {
        var acme = new TestTenant(store());
        var page = new PageBinding("/page", null);
        Dashboard dashboard = acme.add(draft(acme.identity("again").on(page), named("First")));
        Dashboard newest = acme.rename(dashboard, "Second");
        Share share = acme.addShare(dashboard, "link");
        Annotation note = acme.annotate(dashboard, 1, 1, "Note");
        List<Dashboard> guarded = new ArrayList<>();

        assertThat(store().dashboards().delete(acme.name(), dashboard.id(), guarded::add))
                .isTrue();

        assertThat(guarded).containsExactly(newest);
        assertThat(acme.delete(dashboard)).isFalse();
        assertThat(store().dashboards().findVersion(acme.name(), dashboard.id(), 1))
                .isEmpty();
        Dashboard successor = acme.add(draft(acme.identity("again").on(page), named("Successor")));
        assertThat(store().shares().findByToken(share.token())).isEmpty();
        assertThat(store().shares().findOf(successor.identity())).isEmpty();
        assertThat(store().annotations().find(acme.name(), note.id())).isEmpty();
    }
}
