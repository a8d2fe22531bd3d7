package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.app.database.Migrations;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder of {@code src/test/stored} is an unpacked backup of what a release stored, with what that release replied
 * about it. A later release may add members to a reply, and nothing else. The tokens in them open nothing else. Never edit one; add one with {@link
 * StoredDataRecorder}.
 */
class StoredDataTest {
    static final Path FOLDERS = Path.of("src/test/stored");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDERS)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatAReleaseStoredOpensWhole(Path folder) throws IOException {
        TestDatabase database = TestDatabase.create();
        Migrations.run(database.address());
        BackupTest.restore(zipped(folder.resolve("backup")), database);
        TestServer server = TestServer.start(database, Files.readString(folder.resolve("dashboards.yaml")));
        List<JsonNode> exchanges = Files.readAllLines(folder.resolve("replies.jsonl")).stream()
                .map(Reply::parseExactly)
                .toList();

        assertThat(exchanges).hasSizeGreaterThan(15);
        for (JsonNode exchange : exchanges) {
            String path = exchange.path("path").asText();
            Reply reply = server.anonymous()
                    .header("Authorization", "Bearer " + exchange.path("token").asText())
                    .get(path)
                    .expect(200);
            assertHolds(reply.at(""), exchange.path("reply"), path);
        }
        Client admin = server.admin("acme");
        String imported =
                "/dashboards/" + admin.get("/dashboards?query=Imported").text("/items/0/id");
        admin.post(imported + "/resync").has("/changes", "[]").has("/conflicts", "[]");
        admin.get("/dashboards?query=LINUX+nod")
                .has("/items/0/tags", "['linux']")
                .has("/totalCount", "1");
        admin.blank("Another");
    }

    private static void assertHolds(JsonNode now, JsonNode then, String where) {
        if (then.isObject() && now.isObject()) {
            then.forEachEntry((name, value) -> assertHolds(now.path(name), value, where + "/" + name));
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), where + "/" + i));
        } else {
            assertThat(now.toString()).as(where).isEqualTo(then.toString());
        }
    }

    private static Path zipped(Path folder) throws IOException {
        Path file = Scratch.folder().resolve("backup.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file));
                Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                zip.putNextEntry(new ZipEntry(entry.getFileName().toString()));
                Files.copy(entry, zip);
            }
        }
        return file;
    }
}
