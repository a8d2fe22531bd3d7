package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static dev.dashboards.domain.testkit.TestTenant.draft;
import static dev.dashboards.domain.testkit.TestTenant.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.dashboard.Category;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Revision;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.store.Resynced;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A dashboard's versions and their baselines. */
interface VersionContract extends StoreContract {

    @Test
    default void eachVersionKeepsItsContentAndRevisionAndShowsTheCurrentStatus() {
        var acme = new TestTenant(store());
        Dashboard first = acme.add("First");
        Dashboard second = acme.update(
                first,
                before ->
                        before.save(named("Second"), new Stamp("bo", STAMP.at().plusSeconds(1)), "Größe"));
        Dashboard third = acme.update(first, before -> before.revertTo(first, STAMP));
        acme.update(first, Dashboard::archive);

        for (Dashboard then : List.of(first, second, third)) {
            assertThat(store().dashboards().findVersion(acme.name(), first.id(), then.version()))
                    .contains(then.archive());
        }
        assertThat(store().dashboards().findVersion(acme.name(), first.id(), 0)).isEmpty();
        assertThat(store().dashboards().findVersion(acme.name(), first.id(), 4)).isEmpty();
        assertThat(store().dashboards().revisions(acme.name(), first.id(), Integer.MAX_VALUE, 10))
                .containsExactly(third.revision(), second.revision(), first.revision());
    }

    @Test
    default void aChangeOfStatusOrOfNothingAddsNoVersion() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("Same");

        assertThat(acme.update(dashboard, before -> before)).isEqualTo(dashboard);
        acme.update(dashboard, Dashboard::publish);

        assertThat(acme.find(dashboard)).contains(dashboard.publish());
        assertThat(versionsOf(dashboard, 10, 10)).containsExactly(1);
    }

    @Test
    default void revisionsAreListedFromAVersionDown() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("1");
        IntStream.rangeClosed(2, 5).forEach(i -> acme.rename(dashboard, "" + i));

        assertThat(versionsOf(dashboard, 900, 2)).containsExactly(5, 4);
        assertThat(versionsOf(dashboard, 3, 2)).containsExactly(3, 2);
        assertThat(versionsOf(dashboard, 2, 1_000)).containsExactly(2, 1);
    }

    @Test
    default void pruningKeepsTheNewestVersionsAndTheFirst() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add("1");
        IntStream.rangeClosed(2, 5).forEach(i -> acme.rename(dashboard, "" + i));

        store().dashboards().update(acme.name(), dashboard.id(), 2, before -> before.save(named("6"), STAMP, ""));

        assertThat(versionsOf(dashboard, 10, 10)).containsExactly(6, 5, 1);
        assertThat(versionsOf(dashboard, 4, 2)).containsExactly(1);
        assertThat(store().dashboards().findVersion(acme.name(), dashboard.id(), 4))
                .isEmpty();
        assertThat(store().dashboards().findVersion(acme.name(), dashboard.id(), 1))
                .contains(dashboard);
    }

    @Test
    default void theFirstBaselineIsTheGivenOneOrTheContentWithoutItsDocument() {
        var acme = new TestTenant(store());
        Dashboard plain = acme.add(
                draft(acme.identity(null), named("Own").withDocument(new Document("{}", Map.of(), List.of()))));
        Dashboard given = imported(acme);
        store().dashboards().add(given, named("Definition"));
        acme.rename(plain, "Edited");

        assertThat(baselineOf(plain)).isEqualTo(named("Own"));
        assertThat(baselineOf(given)).isEqualTo(named("Definition"));
    }

    @Test
    default void aResyncWithoutANewVersionKeepsTheBaseline() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add(imported(acme));

        store().dashboards()
                .resync(
                        acme.name(),
                        dashboard.id(),
                        0,
                        (before, baseline) -> new Resynced(before, named("Only tried")));

        assertThat(baselineOf(dashboard)).isEqualTo(dashboard.content());
    }

    @Test
    default void aRestoreBringsBackTheBaselineAndDefinitionVersionOfItsVersion() {
        var acme = new TestTenant(store());
        Dashboard first = acme.add(imported(acme));
        Dashboard second = resync(first, "2.0");
        assertThat(acme.find(first)).contains(second);
        assertThat(store().dashboards().findVersion(acme.name(), first.id(), 1)).contains(first);

        Dashboard restored = acme.update(first, before -> before.revertTo(first, STAMP));
        assertThat(acme.find(first)).contains(restored);
        assertThat(baselineOf(first)).isEqualTo(first.content());
        assertThat(store().dashboards().findVersion(acme.name(), first.id(), 2)).contains(second);

        acme.update(first, before -> before.revertTo(second, STAMP));
        assertThat(baselineOf(first)).isEqualTo(named("Definition 2.0"));
    }

    @Test
    default void aBaselineOutlivesTheVersionThatBroughtIt() {
        var acme = new TestTenant(store());
        Dashboard dashboard = acme.add(imported(acme));
        resync(dashboard, "2.0");

        for (int i = 0; i < 3; i++) {
            store().dashboards()
                    .update(acme.name(), dashboard.id(), 1, before -> before.save(named("Edited"), STAMP, ""));
        }

        assertThat(versionsOf(dashboard, 10, 10)).containsExactly(5, 1);
        assertThat(baselineOf(dashboard)).isEqualTo(named("Definition 2.0"));
    }

    private static Dashboard imported(TestTenant tenant) {
        return Dashboard.draft(
                tenant.identity(null), new Origin(Category.GENERAL, false, "Report", "1.0"), named("Imported"), STAMP);
    }

    private Dashboard resync(Dashboard dashboard, String version) {
        return store().dashboards()
                .resync(
                        dashboard.identity().tenant(),
                        dashboard.id(),
                        0,
                        (before, baseline) -> new Resynced(
                                before.resync(named("Merged"), version, STAMP), named("Definition " + version)))
                .orElseThrow();
    }

    private Content baselineOf(Dashboard dashboard) {
        var seen = new AtomicReference<Content>();
        store().dashboards().resync(dashboard.identity().tenant(), dashboard.id(), 0, (before, baseline) -> {
            seen.set(baseline);
            return new Resynced(before, baseline);
        });
        return seen.get();
    }

    private List<Integer> versionsOf(Dashboard dashboard, int highest, int limit) {
        return store().dashboards().revisions(dashboard.identity().tenant(), dashboard.id(), highest, limit).stream()
                .map(Revision::version)
                .toList();
    }
}
