package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.backup.Archive;
import dev.dashboards.app.backup.Backup;
import dev.dashboards.app.backup.Restore;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.database.Schema;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.jdbi.store.PostgresStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BackupTest {
    private static final TestServer SERVER =
            TestServer.start(TestDatabase.create(), "limits: { requestsPerMinute: 0 }");
    private static final Client ADA = SERVER.newTenant();
    private static final String DASHBOARD = ADA.blank("Tab\\t, line\\n, \\\\N and 😀");

    private final Path file = Scratch.folder().resolve("backup.zip");
    private final List<String> progress = new ArrayList<>();

    private void backUp() {
        new Backup(SERVER.database().address(), progress::add).writeTo(file);
    }

    static void restore(Path file, TestDatabase into) {
        try (Archive archive = Archive.open(file)) {
            new Restore(into.address(), line -> {}).from(archive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aBackupTakenDuringWritesIsOfOneMomentAndGoesOnCounting() throws IOException {
        String widget = Client.widget("Text", "{}", "");
        new Backup(SERVER.database().address(), line -> {
                    progress.add(line);
                    ADA.post(DASHBOARD + "/widgets", widget).expect(201);
                })
                .writeTo(file);
        TestServer used = TestServer.start(TestDatabase.create(), "");

        restore(file, used.database());

        Client there = ADA.at(used);
        Reply restored = there.get(DASHBOARD)
                .has("/name", ADA.get(DASHBOARD).at("/name").toString())
                .has("/version", "1");
        assertThat(used.database().select("select count(*) from dashboards.dashboard_version"))
                .containsExactly("1");
        assertThat(there.get(there.blank("Next")).at("/number").asLong())
                .isGreaterThan(restored.at("/number").asLong());
        assertThat(progress).contains("dashboards.dashboard: 1 rows");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void anArchiveThatIsCutOrDamagedIsRefused() throws IOException {
        backUp();
        byte[] whole = Files.readAllBytes(file);
        byte[] damaged = whole.clone();
        damaged[new String(whole, StandardCharsets.ISO_8859_1).indexOf("dashboards.dashboard.tsv") + 50] ^= 1;

        for (byte[] bytes : List.of(
                new byte[0], Arrays.copyOf(whole, whole.length / 2), Arrays.copyOf(whole, whole.length - 1), damaged)) {
            Files.write(file, bytes);
            assertThatThrownBy(() -> Archive.open(file)).hasMessageContaining("is truncated, damaged or no backup");
        }
    }

    @Test
    void neitherAFileNorAStoreIsOverwritten() {
        backUp();
        String before = ADA.get(DASHBOARD).body();

        assertThatThrownBy(this::backUp).hasMessageContaining("exists already");
        assertThatThrownBy(() -> restore(file, SERVER.database())).hasMessageContaining("is not empty");

        assertThat(ADA.get(DASHBOARD).body()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(Schema.class)
    void aReleaseThatIsOlderThanItsDatabaseRefusesIt(Schema schema) {
        TestDatabase newer = TestDatabase.create();
        Migrations.run(newer.address());
        newer.execute("insert into " + schema.sqlName()
                + ".schema_history values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'x', now(), 0, true)");

        assertThatThrownBy(() -> TestServer.start(newer, "")).hasMessageContaining("is newer than this release");
        if (schema == Schema.LIBRARY) {
            assertThatThrownBy(() -> PostgresStore.migrate(newer.dataSource()))
                    .hasMessageContaining("is newer than this release");
        }
    }
}
