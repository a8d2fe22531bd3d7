package dev.dashboards.domain.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardTab;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.dashboard.Folder;
import dev.dashboards.domain.dashboard.Search;
import dev.dashboards.domain.dashboard.SearchCriteria;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.dashboard.TagCount;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.FolderStore;
import dev.dashboards.domain.store.StarStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Folders, stars, tags and the search by words. */
interface FindingContract extends StoreContract {
    @Test
    default void wordsAreFoundInAnyOrderInNamesAndTagsWhateverTheirCaseAndAccents() {
        var acme = new TestTenant(store());
        List.of("Café revenue", "İstanbul ŁÓDŹ", "Größe 100%", "売上レポート").forEach(acme::add);
        acme.add(tagged(acme, "Margins", "Zürich", "revenue"));
        acme.rename(acme.add("Old revenue"), "New");
        acme.add(tagged(
                acme,
                "Long",
                IntStream.range(0, 2_000).mapToObj(n -> "tag" + n * 7_919).toArray(String[]::new)));
        new TestTenant(store()).add("Revenue");
        Function<String, List<String>> found = query -> namesMatching(acme.everything(), SearchCriteria.words(query));

        assertThat(found.apply(" REVENUE\u00a0cafe ")).containsExactly("Café revenue");
        assertThat(found.apply("cafe\u0301")).containsExactly("Café revenue");
        assertThat(found.apply("venu")).containsExactly("Café revenue", "Margins");
        assertThat(found.apply("zurich m")).containsExactly("Margins");
        assertThat(found.apply("lodz ıstanbul")).containsExactly("İstanbul ŁÓDŹ");
        assertThat(found.apply("% grosse")).containsExactly("Größe 100%");
        assertThat(found.apply("レポート")).containsExactly("売上レポート");
        assertThat(found.apply("tag7919 long")).containsExactly("Long");
        assertThat(found.apply("cafe margins")).isEmpty();
        assertThat(found.apply("_")).isEmpty();
    }

    @Test
    default void tagsAreCountedOverWhatTheAudienceSees() {
        var acme = new TestTenant(store());
        Dashboard first = acme.add(tagged(acme, "One", "a", "a", "b"));
        acme.add(tagged(acme, "Two", "a", "secret"));

        assertThat(store().dashboards().tags(acme.everything()))
                .containsExactlyInAnyOrder(new TagCount("a", 2), new TagCount("b", 1), new TagCount("secret", 1));
        assertThat(store().dashboards().tags(acme.only(first)))
                .containsExactlyInAnyOrder(new TagCount("a", 1), new TagCount("b", 1));
    }

    @Test
    default void aFolderHoldsDashboardsOfItsTenantAndIsDeletedOnlyWhenEmpty() {
        var acme = new TestTenant(store());
        var other = new TestTenant(store());
        Folder sales = addFolder(acme, "s", "sales");
        Folder travel = addFolder(acme, "t", "Travel");
        Dashboard loose = acme.add("Loose");
        Dashboard filed = acme.rename(acme.update(acme.add("Old"), now -> now.inFolder("s")), "Filed");
        FolderStore folders = store().folders();

        assertThat(acme.find(filed).orElseThrow().folderUid()).isEqualTo("s");
        assertThat(namesMatching(acme.everything(), new SearchCriteria("", null, Set.of("s", "t"), false)))
                .containsExactly("Filed");
        assertThat(namesMatching(acme.everything(), new SearchCriteria("", null, Set.of(Folder.GENERAL), false)))
                .containsExactly("Loose");
        assertThat(namesMatching(
                        acme.everything(),
                        new SearchCriteria("", Set.of(loose.identity().number()), null, false)))
                .containsExactly("Loose");
        assertThat(folders.list(acme.everything())).containsExactly(sales, travel);
        assertThat(folders.list(acme.only(filed))).containsExactly(sales);
        assertThat(folders.find(other.name(), Set.of("s"))).isEmpty();
        assertThat(folders.delete(other.name(), "t")).isFalse();
        assertThatThrownBy(() -> other.update(other.add("Theirs"), now -> now.inFolder("s")))
                .hasMessage(Folder.unknown().getMessage());
        assertThatThrownBy(() -> other.add(TestTenant.draft(other.identity(null), TestTenant.named("New"))
                        .inFolder("s")))
                .hasMessage(Folder.unknown().getMessage());
        assertThatThrownBy(() -> folders.delete(acme.name(), "s"))
                .hasMessage(Folder.notEmpty().getMessage());
        acme.delete(filed);
        assertThat(folders.delete(acme.name(), "s")).isTrue();
        assertThat(folders.find(acme.name(), Set.of("s", "t"))).containsExactly(travel);
    }

    @Test
    default void noTwoFoldersOfATenantShareAUidOrATitle() {
        var acme = new TestTenant(store());
        addFolder(acme, "a", "Öl");
        addFolder(acme, "b", "Gas");
        addFolder(new TestTenant(store()), "a", "Öl");
        Function<String, Optional<Folder>> rename =
                title -> store().folders().update(acme.name(), "b", folder -> folder.renamed(title, TestTenant.STAMP));

        assertThatThrownBy(() -> addFolder(acme, "a", "Other"))
                .hasMessage(Folder.taken().getMessage());
        assertThatThrownBy(() -> addFolder(acme, "c", "ÖL"))
                .hasMessage(Folder.taken().getMessage());
        assertThatThrownBy(() -> rename.apply("öl")).hasMessage(Folder.taken().getMessage());
        Folder renamed = rename.apply("GAS").orElseThrow();
        assertThat(renamed.version()).isEqualTo(2);
        assertThat(store().folders().find(acme.name(), Set.of("b"))).containsExactly(renamed);
    }

    @Test
    default void aStarBelongsToOneSubjectAndGoesWithItsDashboard() {
        var acme = new TestTenant(store());
        Dashboard liked = acme.add("Liked");
        Dashboard dropped = acme.add("Dropped");
        Dashboard gone = acme.add("Gone");
        Set<UUID> ids = Set.of(liked.id(), dropped.id(), gone.id());
        StarStore stars = store().stars();

        List.of(liked, liked, dropped, gone).forEach(dashboard -> stars.set(dashboard.identity(), "ada", true));
        stars.set(dropped.identity(), "bo", true);
        stars.set(dropped.identity(), "ada", false);
        acme.delete(gone);
        stars.set(gone.identity(), "ada", true);

        assertThat(stars.starredAmong(acme.name(), "ada", ids)).containsExactly(liked.id());
        assertThat(stars.starredAmong("another", "ada", ids)).isEmpty();
        assertThat(namesMatching(acme.everything(), new SearchCriteria("", null, null, true)))
                .containsExactly("Liked");
    }

    @Test
    default void tabsAreStoredWithTheirWidgets() {
        var acme = new TestTenant(store());
        Content content = TestTenant.named("Tabs")
                .withTabs(
                        List.of(new DashboardTab("a", "First"), new DashboardTab("b", "Second")),
                        List.of(
                                Widget.of(WidgetSpec.builder("Text", "One").build()),
                                Widget.of(WidgetSpec.builder("Text", "Two")
                                        .tab("b")
                                        .build())));

        assertThat(acme.find(acme.add(TestTenant.draft(acme.identity(null), content)))
                        .orElseThrow()
                        .content())
                .isEqualTo(content);
    }

    private Folder addFolder(TestTenant tenant, String uid, String title) {
        var folder = new Folder(
                tenant.name(), store().dashboards().nextNumber(), uid, title, 1, TestTenant.STAMP, TestTenant.STAMP);
        store().folders().add(folder);
        return folder;
    }

    private static Dashboard tagged(TestTenant tenant, String name, String... tags) {
        return TestTenant.draft(
                tenant.identity(null),
                TestTenant.named(name).withDocument(new Document("{}", Map.of(), List.of(tags))));
    }

    /** It also checks the count, which a store may work out in another way when a page is full. */
    private List<String> namesMatching(Audience audience, SearchCriteria criteria) {
        List<Summary> all = store().dashboards()
                .search(audience, new Search(null, "", Set.of(), null, 0, 10, criteria))
                .items();
        assertThat(store().dashboards()
                        .search(audience, new Search(null, "", Set.of(), null, 0, 1, criteria))
                        .totalCount())
                .isEqualTo(all.size());
        return all.stream().map(Summary::name).toList();
    }
}
