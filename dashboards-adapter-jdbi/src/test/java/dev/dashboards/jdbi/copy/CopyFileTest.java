package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is on disk, and what happens when that is not as it should be. */
class CopyFileTest extends CopiedSales {
    private static final String MANY_ROWS =
            "insert into sales (tenant, id, amount) select 'many', n, n * 7919::bigint % 1000003 from generate_series(10, 300009) as n";

    @Test
    void theSourceAnswersUntilTheFirstCopyIsWhole() {
        TestCopy copy = start();

        assertThat(sum(copy, "north")).isEqualTo("30 from the source");
        assertThat(copy.status().unusable()).isEqualTo(Fallback.LOADING);
        assertThat(sum(copy.runBackground(), "north")).isEqualTo("30 from the copy");
    }

    @Test
    void onlyItsOwnerCanReadItAndItHoldsNothingUndeclared() throws IOException {
        start().refresh().refresh();

        try (Stream<Path> all = Files.walk(folder.resolve("1"))) {
            for (Path file : all.toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .as("%s", file)
                        .endsWith("------");
            }
        }
        assertThat(new String(Files.readAllBytes(databaseFiles().get(0)), StandardCharsets.ISO_8859_1))
                .contains("north")
                .doesNotContain("undeclared");
    }

    @Test
    void aRestartKeepsItEvenWithoutTheSource() {
        TestCopy first = start().refresh();
        Instant readAt = first.status().dataAsOf();
        first.close();
        execute("drop table sales");
        TestCopy copy = start().runBackground();

        assertThat(sum(copy, "north")).isEqualTo("30 from the copy");
        assertThatThrownBy(copy::refresh).hasMessageContaining("does not exist");
        assertThat(sum(copy, "north")).isEqualTo("30 from the copy");
        assertThat(copy.status().dataAsOf()).isEqualTo(readAt);
        assertThat(copy.status().failedRefreshes()).isEqualTo(1);
    }

    @Test
    void anotherDeclarationOrDatabaseMakesANewOneAndDeletesTheOld() throws IOException {
        start().refresh().close();
        execute("delete from sales where id = 2");
        query = sales().column(Column.of("Twice", "2 * amount", ColumnType.NUMBER))
                .copy(INCREMENTAL)
                .build();
        try (TestCopy copy = start().runBackground()) {
            assertThat(sum(copy, "north")).isEqualTo("10 from the copy");
        }
        execute("delete from sales where id = 1");

        assertThat(sum(
                        start(DuckDbCopies.builder(folder).sourceIdentity("shop", "elsewhere"))
                                .runBackground(),
                        "north"))
                .isEqualTo("0 from the copy");
        assertThat(databaseFiles()).hasSize(1);
    }

    @Test
    void twoServersWithOneFolderEachHaveTheirOwn() throws IOException {
        List<TestCopy> both = List.of(start().refresh(), start().refresh());

        assertThat(both).allMatch(copy -> sum(copy, "north").equals("30 from the copy"));
        assertThat(databaseFiles()).hasSize(2);
    }

    @Test
    void deletingItWhileItIsUsedLosesNothing() throws IOException {
        TestCopy copy = start().refresh();
        try (Stream<Path> all = Files.walk(folder.resolve("1"))) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        execute("insert into sales (tenant, id, amount) values ('north', 4, 4000)");

        assertThat(sum(copy.refresh(), "north")).isEqualTo("4030 from the copy");
        assertThat(databaseFiles()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 20_000})
    void aFileThatWasCutShortIsMadeAgain(int length) throws IOException {
        start().refresh().close();
        Path file = databaseFiles().get(0);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

        assertThat(sum(start().runBackground(), "north")).isEqualTo("30 from the copy");
        assertThat(file).doesNotExist();
    }

    @Test
    void damageThatOnlyAStatementFindsSendsItToTheSource() throws IOException {
        execute(MANY_ROWS);
        String right = DATABASE.select("select sum(amount) from " + table + " where tenant = 'many'")
                .get(0);
        start().refresh().close();
        TestCopy copy = start().runBackground();
        try (var file = new RandomAccessFile(databaseFiles().get(0).toFile(), "rw")) {
            for (long at = 20_000; at < file.length(); at += 50_000) {
                file.seek(at);
                file.writeLong(-1234567);
            }
        }

        assertThat(sum(copy, "many")).isEqualTo(right + " from the source");
        assertThat(copy.status().unusable()).isEqualTo(Fallback.DAMAGED);
        assertThat(sum(copy.refresh(), "many")).isEqualTo(right + " from the copy");
    }

    @Test
    void aCopyThatOutgrowsItsDiskIsDropped() throws IOException {
        TestCopy copy = start(DuckDbCopies.builder(folder).diskBytes(1_400_000)).refresh();
        execute(MANY_ROWS);

        assertThatThrownBy(copy::refresh).hasMessageContaining("MiB of disk");
        assertThat(sum(copy, "north")).isEqualTo("30 from the source");
        assertThat(copy.status().unusable()).isEqualTo(Fallback.OVER_BUDGET);
        assertThat(databaseFiles()).isEmpty();
    }
}
