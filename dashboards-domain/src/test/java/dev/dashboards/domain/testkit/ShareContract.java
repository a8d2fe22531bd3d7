package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.Concurrency.atOnce;
import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.ShareStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Public links. */
interface ShareContract extends StoreContract {

    @Test
    default void aShareReadsBackWholeByItsDashboardUidAndToken() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Shared");
        List<Filter> locks = List.of(Filter.of("Region.in", List.of("a,b", "Größe")), Filter.of("Paid", "true"));
        Share share = acme.share(
                dashboard, "link", new ShareSettings(true, false, true, Instant.parse("2999-01-01T00:00:00Z"), locks));

        store().shares().add(share);

        ShareStore elsewhere = anotherServer().shares();
        assertThat(elsewhere.findOf(dashboard.identity())).contains(share);
        assertThat(elsewhere.findByUid(acme.name(), "link")).contains(share);
        assertThat(elsewhere.findByToken(share.token())).contains(share);
        assertThat(elsewhere.findByUid(new TestTenant(store()).name(), "link")).isEmpty();
        assertThat(elsewhere.findByToken(AccessToken.random())).isEmpty();
    }

    @Test
    default void aSubjectKeepsANumberOfItsOwn() {
        var acme = new TestTenant(store());
        ShareStore shares = store().shares();
        List<Long> ada = atOnce(4, i -> shares.numberOf(acme.name(), "ada"));

        assertThat(ada)
                .containsOnly(anotherServer().shares().numberOf(acme.name(), "ada"))
                .allMatch(number -> number > 0);
        assertThat(shares.numberOf(acme.name(), "bo")).isNotIn(ada);
        assertThat(shares.numberOf(new TestTenant(store()).name(), "ada")).isNotIn(ada);
    }

    @Test
    default void aRefusedShareNamesWhatIsTakenOrGone() {
        var acme = new TestTenant(store());
        var other = new TestTenant(store());
        Dashboard shared = acme.add("Shared");
        Share taken = acme.addShare(shared, "taken");
        Dashboard gone = acme.add("Gone");
        acme.delete(gone);
        Dashboard foreign = other.add("Foreign");
        Function<Dashboard, String> refusalOfCopyFor = dashboard -> outcomeOfAdding(new Share(
                dashboard.identity(), taken.uid(), taken.token(), taken.settings(), taken.created(), taken.updated()));

        assertThat(Stream.of(gone, shared, acme.add("Unshared"), foreign).map(refusalOfCopyFor))
                .containsExactly("DASHBOARD_NOT_FOUND", "DASHBOARD_IS_PUBLIC", "UID_EXISTS", "ACCESS_TOKEN_EXISTS");
        assertThat(outcomeOfAdding(other.share(foreign, "taken", ShareSettings.DEFAULT)))
                .isEqualTo("added");
        assertThat(store().shares().findByToken(taken.token())).contains(taken);
    }

    @Test
    default void ofSharesOfOneDashboardAtOnceOneWins() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Shared");

        assertThat(atOnce(8, i -> outcomeOfAdding(acme.share(dashboard, "link" + i, ShareSettings.DEFAULT))))
                .containsOnlyOnce("added")
                .containsOnly("added", "DASHBOARD_IS_PUBLIC");
    }

    @Test
    default void aRotatedTokenStopsWorkingAtOnceOnEveryServer() {
        var acme = new TestTenant(store());
        Share share = acme.addShare(acme.add("Shared"), "link");
        ShareStore elsewhere = anotherServer().shares();
        assertThat(elsewhere.findByToken(share.token())).isPresent();
        var mark = new Share.Mark(
                store().shares().numberOf(acme.name(), "bo"), STAMP.at().plusSeconds(1));

        Share rotated =
                store().shares().update(share, before -> before.rotate(mark)).orElseThrow();

        assertThat(elsewhere.findByToken(share.token())).isEmpty();
        assertThat(elsewhere.findByToken(rotated.token())).contains(rotated);
    }

    @Test
    default void concurrentChangesOfAShareAreAllKeptAndOneThatThrowsIsNot() {
        var acme = new TestTenant(store());
        Share share = acme.addShare(acme.add("Shared"), "link");
        DashboardsException refusal = Share.notFound();

        atOnce(
                8,
                i -> store().shares().update(share, before -> {
                    List<Filter> locks = new ArrayList<>(before.settings().lockedFilters());
                    locks.add(Filter.of("Field" + i, "a"));
                    return before.with(new ShareSettings(true, false, false, null, locks), before.updated());
                }));
        assertThatThrownBy(() -> store().shares().update(share, before -> {
                    throw refusal;
                }))
                .isSameAs(refusal);

        assertThat(store().shares()
                        .findOf(share.dashboard())
                        .orElseThrow()
                        .settings()
                        .lockedFilters())
                .hasSize(8);
    }

    @Test
    default void aDeletedShareIsGoneAndDoesNotStandForItsSuccessor() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Shared");
        Share deleted = acme.addShare(dashboard, "first");
        store().shares().delete(deleted);
        assertThat(store().shares().findByToken(deleted.token())).isEmpty();
        Share successor = acme.addShare(dashboard, "second");

        assertThat(store().shares().update(deleted, before -> before.rotate(before.updated())))
                .isEmpty();
        store().shares().delete(deleted);

        assertThat(store().shares().findOf(dashboard.identity())).contains(successor);
    }

    @Test
    default void sharesAreListedByTheirDashboardsCurrentNamesInPages() {
        var acme = new TestTenant(store());
        Dashboard renamed = acme.add("Aardvark");
        Share last = acme.addShare(renamed, "last");
        acme.addShare(acme.add("Banana"), "second");
        acme.addShare(acme.add("apple"), "first");
        acme.add("Not shared");
        Summary cherry = acme.rename(renamed, "cherry").summary();

        assertThat(store().shares().list(acme.everything(), 0, 2).items())
                .map(listed -> listed.share().uid())
                .containsExactly("first", "second");
        assertThat(store().shares().list(acme.everything(), 2, 2))
                .isEqualTo(new Page<>(List.of(new ListedShare(last, cherry)), 3));
    }

    private String outcomeOfAdding(Share share) {
        try {
            store().shares().add(share);
            return "added";
        } catch (DashboardsException e) {
            return e.code().orElseThrow(() -> e).name();
        }
    }
}
