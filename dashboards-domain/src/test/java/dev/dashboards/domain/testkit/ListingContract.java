package dev.dashboards.domain.testkit;

import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static dev.dashboards.domain.testkit.TestTenant.draft;
import static dev.dashboards.domain.testkit.TestTenant.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.GridOrder;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.Page;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.share.ListedShare;
import dev.dashboards.domain.store.Audience;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Searching dashboards and listing grids. */
interface ListingContract extends StoreContract {

    @Test
    default void aSearchIsByNameWithoutRegardToCaseAndThenByNumberInPages() {
        var acme = new TestTenant(store());
        Dashboard cherry = acme.add("cherry");
        Dashboard banana = acme.add("BANANA");
        Dashboard secondBanana = acme.add("Banana");
        Dashboard apple = acme.rename(acme.add("zucchini"), "apple");

        assertThat(search(acme.everything(), 0, 10).items())
                .containsExactly(apple.summary(), banana.summary(), secondBanana.summary(), cherry.summary());
        assertThat(search(acme.everything(), 1, 2))
                .isEqualTo(new Page<>(List.of(banana.summary(), secondBanana.summary()), 4));
        assertThat(search(acme.everything(), 1L << 40, 2)).isEqualTo(new Page<>(List.of(), 4));
    }

    @Test
    default void searchTextIsLiteralAndIgnoresCaseInEveryLocale() {
        var acme = new TestTenant(store());
        List.of("ÖL 100%", "INVOICES", "a_b", "Größe").forEach(acme::add);
        Function<String, List<String>> found =
                text -> namesOf(acme.everything(), new Search(null, text, Set.of(), null, 0, 10));

        assertThat(found.apply("öl")).containsExactly("ÖL 100%");
        assertThat(found.apply("GRÖ")).containsExactly("Größe");
        assertThat(found.apply("invoi")).containsExactly("INVOICES");
        assertThat(found.apply("%")).containsExactly("ÖL 100%");
        assertThat(found.apply("_")).containsExactly("a_b");
        assertThat(found.apply(".*")).isEmpty();
    }

    @Test
    default void aSearchNarrowsByStatusTagsAndUids() {
        var acme = new TestTenant(store());
        acme.add(draft(
                acme.identity("both"),
                named("Both").withDocument(new Document("{}", Map.of(), List.of("linux", "bsd")))));
        Dashboard linux = acme.add(draft(
                acme.identity("linux"), named("Linux").withDocument(new Document("{}", Map.of(), List.of("linux")))));
        acme.add("None");
        acme.update(linux, Dashboard::publish);
        Audience all = acme.everything();

        assertThat(namesOf(all, new Search(Status.PUBLISHED, "", Set.of(), null, 0, 10)))
                .containsExactly("Linux");
        assertThat(namesOf(all, new Search(null, "", Set.of("linux"), null, 0, 10)))
                .containsExactly("Both", "Linux");
        assertThat(namesOf(all, new Search(null, "", Set.of("linux", "bsd"), null, 0, 10)))
                .containsExactly("Both");
        assertThat(namesOf(all, new Search(null, "", Set.of(), Set.of("both", "unknown"), 0, 10)))
                .containsExactly("Both");
        assertThat(namesOf(all, new Search(null, "", Set.of(), Set.of(), 0, 10)))
                .isEmpty();
    }

    @Test
    default void everyListHoldsAndCountsOnlyWhatItsAudienceMayFind() {
        var acme = new TestTenant(store());
        var other = new TestTenant(store());
        Dashboard first = acme.add("First");
        Dashboard second = acme.add("Second");
        Dashboard shared = acme.addGrid("/team", null);
        Dashboard own = acme.addGrid("/my/page", "ada");
        Dashboard colleagues = acme.addGrid("/my/page", "bo");
        Dashboard foreign = other.add("Foreign");
        for (Dashboard dashboard :
                List.of(first, second, shared, own, colleagues, foreign, other.addGrid("/team", null))) {
            var owner = new TestTenant(store(), dashboard.identity().tenant());
            owner.addShare(dashboard, dashboard.uid());
            owner.annotate(dashboard, 1, 1, "Note");
        }

        assertFinds(acme.everything(), first, second);
        assertFinds(acme.only(second), second);
        assertFinds(new Audience(acme.name(), Set.of(shared.uid(), colleagues.uid(), foreign.uid()), "ada", Set.of()));
        assertFinds(new Audience(acme.name(), Set.of(), "ada", Set.of("/team", "/my/page")), shared, own);
        assertFinds(new Audience(acme.name(), null, "bo", Set.of("/my/page")), first, second, colleagues);
    }

    @Test
    default void aSubjectsPagesAreTheSharedOnesAndTheirOwn() {
        var acme = new TestTenant(store());
        acme.add("On no page");
        acme.addGrid("/team", null);
        acme.addGrid("/my/page", "ada");
        acme.addGrid("/notes", "bo");
        new TestTenant(store()).addGrid("/foreign", null);

        assertThat(store().dashboards().pagesOf(acme.name(), "ada"))
                .containsExactlyInAnyOrder(new PageBinding("/team", null), new PageBinding("/my/page", "ada"));
    }

    @Test
    default void gridsComeInTheGivenOrderAndThenByNumberInPages() {
        var acme = new TestTenant(store());
        var later = new Stamp("ada", STAMP.at().plusSeconds(1));
        Dashboard a = acme.add(Dashboard.draft(acme.identity(null), Origin.TENANT, named("a"), later));
        Dashboard b = acme.update(acme.add("b"), before -> before.save(named("b"), later, ""));
        Dashboard c = acme.add("c");
        Function<List<GridOrder>, List<Dashboard>> ordered = order ->
                store().dashboards().grids(acme.everything(), order, 0, 10).items();
        var newestFirst = new GridOrder(GridOrder.Key.ID, true);

        assertThat(ordered.apply(List.of())).containsExactly(a, b, c);
        assertThat(ordered.apply(List.of(newestFirst))).containsExactly(c, b, a);
        assertThat(ordered.apply(List.of(new GridOrder(GridOrder.Key.CREATED_AT, false))))
                .containsExactly(b, c, a);
        assertThat(ordered.apply(List.of(new GridOrder(GridOrder.Key.UPDATED_AT, true), newestFirst)))
                .containsExactly(b, a, c);
        assertThat(store().dashboards().grids(acme.everything(), List.of(), 1, 1))
                .isEqualTo(new Page<>(List.of(b), 3));
    }

    private void assertFinds(Audience audience, Dashboard... expected) {
        List<Identity> visible = Stream.of(expected).map(Dashboard::identity).toList();
        Page<Summary> summaries = search(audience, 0, 10);
        Page<Dashboard> grids = store().dashboards().grids(audience, List.of(), 0, 10);
        Page<ListedShare> shares = store().shares().list(audience, 0, 10);

        assertThat(summaries.items()).map(Summary::identity).containsExactlyInAnyOrderElementsOf(visible);
        assertThat(grids.items()).map(Dashboard::identity).containsExactlyInAnyOrderElementsOf(visible);
        assertThat(shares.items())
                .map(listed -> listed.share().dashboard())
                .containsExactlyInAnyOrderElementsOf(visible);
        assertThat(store().annotations().list(audience, new Span(null, null, 10)))
                .map(Annotation::dashboard)
                .containsExactlyInAnyOrderElementsOf(visible);
        assertThat(List.of(summaries.totalCount(), grids.totalCount(), shares.totalCount()))
                .containsOnly((long) visible.size());
    }

    private Page<Summary> search(Audience audience, long offset, int limit) {
        return store().dashboards().search(audience, new Search(null, "", Set.of(), null, offset, limit));
    }

    private List<String> namesOf(Audience audience, Search search) {
        return store().dashboards().search(audience, search).items().stream()
                .map(Summary::name)
                .toList();
    }
}
