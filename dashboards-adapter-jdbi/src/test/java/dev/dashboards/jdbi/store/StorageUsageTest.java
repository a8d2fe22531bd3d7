package dev.dashboards.jdbi.store;

import static dev.dashboards.domain.testkit.TestTenant.STAMP;
import static dev.dashboards.domain.testkit.TestTenant.draft;
import static dev.dashboards.domain.testkit.TestTenant.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Document;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.DashboardStore;
import dev.dashboards.domain.store.Store;
import dev.dashboards.domain.testkit.TestTenant;
import dev.dashboards.jdbi.support.TestPostgres;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** How much the store keeps, and what counts towards a quota. */
class StorageUsageTest {

    private static final StorageQuota QUOTA = StorageQuota.defaults().bytesPerCaller(2 << 20);
    private static final TestPostgres DATABASE = TestPostgres.create();
    private static final Store STORE =
            PostgresStore.migrate(DATABASE.dataSource()).withQuota(QUOTA);

    private final TestTenant acme = new TestTenant(STORE);
    private final Random random = new Random(1);

    /** Nothing in it repeats. */
    private String text(int length, int firstCodePoint, int endCodePoint) {
        return random.ints(length, firstCodePoint, endCodePoint)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private String letters(int count) {
        return text(count, 'a', 'z');
    }

    private static Content document(String title, String text) {
        return named(title)
                .withDocument(
                        new Document("{\"title\": \"" + title + "\", \"x\": \"" + text + "\"}", Map.of(), List.of()));
    }

    private long storedBytes() {
        return Long.parseLong(DATABASE.select("""
                select coalesce(sum(bytes), 0) from dashboards.dashboard d join (
                  select dashboard_id, octet_length(text) as bytes from dashboards.chunk
                  union all
                  select dashboard_id, octet_length(concat(content, document)) from dashboards.dashboard_version
                ) as stored on dashboard_id = d.id where tenant = '%s'""".formatted(acme.name())).get(0));
    }

    private static void assertRefused(Runnable write) {
        assertThatThrownBy(write::run)
                .isInstanceOfSatisfying(
                        DashboardsException.class,
                        e -> assertThat(e.reason()).isEqualTo(DashboardsException.Reason.RULE_VIOLATED))
                .hasMessageContaining("storage quota of 2 MiB for a caller");
    }

    @Test
    void renamesStoreALargeDocumentOnceAndEveryVersionReadsBackWhole() {
        // Chunks must not end within its surrogate pairs.
        String text = text(125_000, 0x1F300, 0x1F600);
        Dashboard dashboard = acme.add(draft(acme.identity(null), document("n", text)));
        long before = storedBytes();

        IntStream.rangeClosed(2, 11)
                .forEach(version ->
                        acme.update(dashboard, last -> last.save(document("n".repeat(version), text), STAMP, "")));

        assertThat(storedBytes() - before).isLessThan(before / 2);
        for (int version : List.of(1, 6, 11)) {
            assertThat(STORE.dashboards().findVersion(acme.name(), dashboard.id(), version))
                    .map(Dashboard::content)
                    .contains(document("n".repeat(version), text));
        }
    }

    @Test
    void prunedVersionsFreeTheirBytes() {
        Dashboard last = acme.add(draft(acme.identity(null), document("Pruned", letters(800_000))));

        for (int i = 0; i < 5; i++) {
            last = STORE.dashboards()
                    .update(
                            acme.name(),
                            last.id(),
                            1,
                            before -> before.save(document("Pruned", letters(800_000)), STAMP, ""))
                    .orElseThrow();
        }

        assertThat(storedBytes()).isBetween(1_600_000L, 1_610_000L);
        assertThat(acme.find(last)).contains(last);
    }

    @Test
    void annotationsAndSharesCountUntilTheyAreDeleted() {
        Dashboard full = acme.add(draft(acme.identity(null), document("Full", letters(1_900_000))));
        var locks = List.of(Filter.of("A.in", Collections.nCopies(6, letters(1_000))));
        Share share = acme.share(full, "link", new ShareSettings(false, false, false, null, locks));

        assertRefused(() -> IntStream.range(0, 100).forEach(i -> acme.annotate(full, 1, 1, letters(4_000))));
        assertRefused(() -> STORE.shares().add(share));

        STORE.annotations().listOf(full.identity(), new Span(null, null, 2)).forEach(STORE.annotations()::delete);
        STORE.shares().add(share);
        STORE.shares().delete(share);
        STORE.shares().add(share);
        assertThat(STORE.shares().findOf(full.identity())).contains(share);
    }

    @Test
    void whatWasStoredBeforeTheQuotaCountsAndStaysReadableAndDeletable() {
        TestPostgres database = TestPostgres.create();
        Flyway.configure()
                .dataSource(database.dataSource())
                .schemas("dashboards")
                .table("schema_history")
                .locations("classpath:dev/dashboards/jdbi/migration")
                .target("7")
                .load()
                .migrate();
        database.execute("""
                insert into dashboards.dashboard (
                  id, number, tenant, uid, category, is_system, created_by, created_at, status, version, name, folded_name,
                  widget_count, updated_by, updated_at)
                values (md5('old')::uuid, nextval('dashboards.dashboard_number'), 'acme', 'old', 'GENERAL', false, 'ada', now(),
                  'PUBLISHED', 4, 'Old', 'old', 0, 'ada', now());
                insert into dashboards.dashboard_version (dashboard_id, version, created_by, created_at, message, restored_from, content, document)
                select md5('old')::uuid, n, 'ada', now(), '', 0, '{"name": "Old", "columns": 24, "rowHeight": 30, "widgets": []}',
                  '{"title": "Old", "x": "' || repeat(n::text, 1000000) || '"}'
                from generate_series(1, 4) as n
                """);
        var upgraded =
                new TestTenant(PostgresStore.migrate(database.dataSource()).withQuota(QUOTA), "acme");
        DashboardStore dashboards = upgraded.store().dashboards();
        Dashboard stored = dashboards.find("acme", DashboardRef.uid("old")).orElseThrow();

        assertThat(dashboards
                        .findVersion("acme", stored.id(), 2)
                        .orElseThrow()
                        .content()
                        .document())
                .isEqualTo(document("Old", "2".repeat(1_000_000)).document());
        assertRefused(() -> upgraded.add("New"));

        upgraded.update(stored, Dashboard::archive);
        assertThat(upgraded.delete(stored)).isTrue();
        assertThat(upgraded.find(upgraded.add("New"))).isPresent();
    }
}
